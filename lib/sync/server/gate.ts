import type { Plant } from "@/lib/engine/plant";
import type { Actor } from "@/lib/kernel/actor";
import type { Device } from "@/lib/kernel/device";
import type { Refusal } from "@/lib/kernel/errors";
import type { Proof } from "../authorship";
import type { Keepsakes, Report } from "../protocol";

export interface Claim {
  /** The author's account id. */
  author: string;
  text: string;
  proof: Proof;
  deviceTime: string;
}

/** With a refusal the command goes to review. Flags are kept with it either way. */
export interface Verdict {
  refusal?: Refusal;
  flags?: string[];
}

/** Gives one verdict for each claim, in order. */
export type CheckProofs = (
  plant: Plant,
  deviceId: string,
  claims: readonly Claim[],
) => Promise<Verdict[]>;

/**
 * Refuses a tablet that must first heal a restored server. The function that it gives makes the
 * reply's keepsakes, from the ids of the commands that the reply is about.
 */
export type OpenVisit = (
  plant: Plant,
  request: Request,
  device: Device | undefined,
) => Promise<(ids: readonly string[]) => Promise<Keepsakes | undefined>>;

/** What syncing needs from the features that know people, tablets and keys. */
export interface Gate {
  /** These accounts as they are now, by id. Unknown ones are left out. */
  findAuthors(
    plant: Plant,
    ids: readonly string[],
  ): Promise<Map<string, { actor: Actor; active: boolean }>>;
  findDevice(plant: Plant, id: string): Promise<Device | undefined>;
  noteReport(
    plant: Plant,
    deviceId: string,
    outbox: Omit<Report, "sentAt">,
    clockOffsetMs: number,
  ): Promise<void>;
  /** Puts on record who imported a file from the tablet with this id. */
  noteImport(
    plant: Plant,
    importer: Actor,
    file: { id: string; commands: number; checksum: string },
  ): Promise<void>;
  checkProofs?: CheckProofs;
  openVisit?: OpenVisit;
}
