import type { Quantity } from "@/lib/kernel/quantity";
import type { InstructionRecord, Item, RunLimits } from "../instructions/schemas";
import type { OutputKind } from "../operations/schemas";

export interface RunMoment {
  by: string;
  /** When it happened, with the error of a tablet's clock taken out. */
  time: string;
  deviceTime: string | null;
  recordedAt: string;
}

export interface RunContentLot {
  role: "input" | "output";
  slot: string | null;
  name: string;
  material: string | null;
  quantity: Quantity | null;
  unit: string | null;
  kind: OutputKind | null;
  into: string | null;
}

export interface RunContent {
  id: string;
  name: string | null;
  operation: string | null;
  version: number | null;
  equipment: string | null;
  status: "open" | "ended" | "cancelled" | "reversed";
  began: RunMoment;
  ended: RunMoment | null;
  lots: RunContentLot[];
  instructions?: InstructionRecord[];
}

/** A command that another one names, as a reversal or a review decision does. */
export interface MentionedWork {
  type: string;
  input: unknown;
  by: string;
  time: string;
}

export interface ActionLot {
  name: string;
  material: string | null;
  status: string;
  quantity: Quantity | null;
  unit: string | null;
  expires: string | null;
  /** The reasons of its open holds. */
  holds: string[];
}

/** A command that waits for signatures, with what a person needs to make sense of it. */
export interface ActionContent {
  type: string;
  input: Record<string, unknown>;
  by: string;
  /** What each id in the input stands for. */
  mentions: Record<string, string | MentionedWork>;
  lots: ActionLot[];
  /** For an item of an instruction. */
  form?: { name: string; item: Item | null; limits: RunLimits[] };
  /** For the end of a run: the run so far, and each slot's unit. */
  run?: RunContent | null;
  units?: Record<string, string | null> | null;
}

export type Content = RunContent | ActionContent;

export function isAction(content: Content): content is ActionContent {
  return "type" in content;
}
