import type { Actor } from "@/lib/kernel/actor";
import type { Refusal } from "@/lib/kernel/errors";
import type { CommandDocument } from "@/lib/kernel/outcome";

/** A tablet, and how far its clock is behind the server's. */
export interface Device {
  id: string;
  clockOffsetMs: number;
}

/** A command with what Lotline's own code knows about it. Only the document comes from outside. */
export interface Submission extends CommandDocument {
  /** What the device's clock showed when the work was entered. */
  deviceTime?: string;
  /** When it happened, where that was worked out before. */
  occurredAt?: string;
  /** Who entered it, where that is not the sender of the batch. */
  author?: Actor;
  /** Where it was entered, where that is not the batch's device. */
  device?: Device;
  /** Refuses it without running it, such as for a revoked tablet. */
  refusal?: Refusal;
  /** What shows that its author entered it. Stored as it is. */
  proof?: unknown;
  /** Stored remarks, such as `late` or `wrong-clock`. */
  flags?: readonly string[];
  /** The same author's open review item that this corrects. The two never both apply. */
  replaces?: string;
  /** Runs the open review item with this id again, where a resending only repeats its answer. */
  resumes?: boolean;
}

export interface Carried extends Submission {
  /** Added to the context that its carrier gives it. */
  context?: Record<string, unknown>;
  /** For a review item that is resumed: if it is refused it stays open, and the rest go ahead. */
  optional?: boolean;
  /**
   * One of many that were made for this sending, under new ids. If it is refused the rest are still
   * tried, so that the carrier's refusal can list them all in `gathered`.
   */
  gathered?: boolean;
  /** May be of a type that only Lotline's own code sends. */
  internal?: boolean;
}
