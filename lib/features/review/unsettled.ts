import type { Queries } from "@/lib/db/database";
import type { Refusal } from "@/lib/kernel/errors";
import type { Work } from "./schemas";
import listDeviations from "./sql/list-deviations.sql";
import listUnsettled from "./sql/list-unsettled.sql";

interface TimedWork extends Work {
  id: string;
  author: string;
  /** When it happened on the floor. */
  time: string;
}

export interface UnsettledWork extends TimedWork {
  state: "in-review" | "waiting" | "discarded";
}

export interface Deviation extends TimedWork {
  /** The refusals that it overrode. None for work that only waited for a deviation. */
  waived: Refusal[];
  decisionId: string;
  decidedBy: string;
  decidedAt: string;
  reason: string;
}

type Row<Shape> = Omit<Shape, keyof Work> & { work: Work };

/** Work that a tablet reported and the genealogy does not hold, oldest first. */
export async function unsettledWork(queries: Queries): Promise<UnsettledWork[]> {
  const rows = await queries.rows<Row<UnsettledWork>>(listUnsettled);
  return rows.map(({ work, ...item }) => ({ ...work, ...item }));
}

export async function deviationsOn(
  queries: Queries,
  lotIds: readonly string[],
): Promise<Deviation[]> {
  const rows = await queries.rows<Row<Deviation>>(listDeviations, { lots: lotIds });
  return rows.map(({ work, ...deviation }) => ({ ...work, ...deviation }));
}
