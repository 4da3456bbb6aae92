import type { CalendarDate } from "@/lib/kernel/dates";
import type { Quantity } from "@/lib/kernel/quantity";

/** The commands that consume or ship stock. An expired lot can still be moved, split or scrapped. */
export const usingTypes = ["run.record", "run.update", "run.end", "lot.ship"];

export interface ExpiringLot {
  name: string;
  material: string | null;
  quantity: Quantity | null;
  unit: string | null;
  location: string | null;
  expires: CalendarDate;
  isExpired: boolean;
  /** The last day that a deviation allows, and why. */
  until: CalendarDate | null;
  reason: string | null;
  isAllowed: boolean;
}

export interface ExpiringPage {
  lots: ExpiringLot[];
  next: string | null;
}
