import type { Quantity } from "@/lib/kernel/quantity";
import type { Activity, Link } from "../genealogy/schemas";

/** A lot's part in one run, split, merge or blend. */
export interface LotStep extends Pick<Activity, "id" | "kind" | "name" | "beganAt" | "equipment"> {
  /** "worked" is a run that worked on the lot without making or consuming it. */
  role: Link["role"] | "worked";
  quantity: Quantity | null;
  unit: string | null;
  /** The run was reversed, or the lot was taken out of it. */
  reversed: boolean;
  /** What was first recorded, if a correction changed it. */
  correctedFrom: Quantity | null;
}

export interface LotShipment {
  /** The lot itself, or one that left inside it. */
  lot: string;
  container: string | null;
  customer: string;
  reference: string | null;
  quantity: Quantity | null;
  unit: string | null;
  time: string;
  reversed: boolean;
}
