import type { Queries } from "@/lib/db/database";
import silentTabletsSql from "./sql/silent-tablets.sql";

export interface SilentTablet {
  name: string;
  contactAt: string;
  /** As of that contact. */
  unsent: number;
  oldestUnsentAt: string | null;
}

/** Tablets that have not reported since then, or that last said they held unsent work. */
export function silentTablets(queries: Queries, since: Date): Promise<SilentTablet[]> {
  return queries.rows<SilentTablet>(silentTabletsSql, { since });
}
