import { z } from "zod";
import { pageLimitSchema } from "@/lib/http/query";
import { defineRoute } from "@/lib/http/route";
import { dayMs, hourMs, minuteMs, secondMs } from "@/lib/kernel/dates";
import type { Refusal } from "@/lib/kernel/errors";
import { readResource } from "./read";
import { transactionStatuses, type Transaction } from "./schemas";
import listTransactions from "./sql/list-transactions.sql";

const longRunningSeconds = 30;
const repeatCount = 3;
const longestRangeDays = 31;
const unitMs = { minute: minuteMs, hour: hourMs, day: dayMs };

/** `last1hour`, `last15minutes`, `last7days`, as seconds. */
const timeRangeSchema = z
  .string()
  .regex(/^last[1-9]\d{0,4}(?:minute|hour|day)s?$/, "expected a range such as last1hour")
  .transform((range) => {
    const unit = range.replace(/^last\d+|s$/g, "") as keyof typeof unitMs;
    return (Number(range.replace(/\D/g, "")) * unitMs[unit]) / secondMs;
  })
  .refine(
    (seconds) => seconds * secondMs <= longestRangeDays * dayMs,
    `is longer than the limit of ${longestRangeDays} days`,
  );

type Row = Omit<Transaction, "error"> & { refusal: Refusal | null; total: number };

export const transactionsRoute = defineRoute({
  method: "GET",
  path: "/api/resources/:id/transactions",
  summary: "Lists the transactions on a piece of equipment, and flags long and repeating ones",
  access: { right: "plant.read" },
  query: z.strictObject({
    status: z.enum(transactionStatuses).optional(),
    timeRange: timeRangeSchema.prefault("last1hour"),
    limit: pageLimitSchema,
  }),
  async handle({ plant: { database }, params, query, wording }) {
    const { id } = await readResource(database, params.id);
    const rows = await database.snapshot((queries) =>
      queries.rows<Row>(listTransactions, {
        id,
        status: query.status,
        seconds: query.timeRange,
        limit: query.limit,
        long_seconds: longRunningSeconds,
        repeat_count: repeatCount,
      }),
    );
    const transactions = rows.map(({ refusal, total, ...row }): Transaction => {
      const error = refusal && { code: refusal.code, message: wording.refusal(refusal).message };
      return { ...row, error };
    });
    return { transactions, total: rows[0]?.total ?? 0 };
  },
});
