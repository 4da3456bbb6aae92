import type { Queries } from "@/lib/db/database";
import { limits } from "@/lib/kernel/limits";
import type { NumberedLabel } from "./schemas";
import readLabelsSql from "./sql/read-labels.sql";

/** Some of a job's labels, from the number `first` on. */
export function readLabels(
  database: Queries,
  id: string,
  first: number,
  limit: number,
): Promise<NumberedLabel[]> {
  return database.rows(readLabelsSql, { id, first, limit });
}

/** All of a job's labels, holding one page of them at a time. */
export async function* eachLabel(database: Queries, id: string): AsyncGenerator<NumberedLabel> {
  for (let first = 1; ;) {
    const page = await readLabels(database, id, first, limits.pageRows);
    const last = page.at(-1);
    if (!last) return;
    yield* page;
    first = last.number + 1;
  }
}
