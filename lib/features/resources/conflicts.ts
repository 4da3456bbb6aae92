import type { Database } from "@/lib/db/database";
import { hourMs, secondMs } from "@/lib/kernel/dates";
import type { ConflictRate, ConflictRates } from "./schemas";
import countConflicts from "./sql/count-conflicts.sql";

const alertAbove = 0.05;

interface Counts {
  /** Null on the first row, which is the whole plant's. */
  id: string;
  transactions: number;
  conflicts: number;
}

/** Over the last hour. They come from the database, so every server gives the same. */
export async function conflictRates(database: Database): Promise<ConflictRates> {
  const [overall, ...items] = await database.snapshot((queries) =>
    queries.rows<Counts>(countConflicts, { seconds: hourMs / secondMs }),
  );
  return {
    overall: rated(overall as Counts),
    items: items.map((item) => ({ id: item.id, ...rated(item) })),
  };
}

function rated({ transactions, conflicts }: Counts): ConflictRate {
  const rate = transactions === 0 ? 0 : conflicts / transactions;
  return { transactions, conflicts, rate, alert: rate > alertAbove };
}
