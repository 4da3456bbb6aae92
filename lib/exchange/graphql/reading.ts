import type { Database } from "@/lib/db/database";
import { errorCode, Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import { secondMs } from "@/lib/kernel/dates";
import { laterKeys, laterLimit, type Sql } from "./compile/builder";

export type Run = <Row>(sql: Sql, later: { keys?: string[]; limit: number }) => Promise<Row[]>;

const cancelled = "57014";
/** An invalid pattern, which RE2 has ruled out unless it is too large; or too deep a statement. */
const tooComplex = ["2201B", "54001"];

const queues = new WeakMap<Database, { reading: number; waiting: (() => void)[] }>();

async function inTurn<Result>(database: Database, work: () => Promise<Result>): Promise<Result> {
  const queue = queues.get(database) ?? { reading: 0, waiting: [] };
  queues.set(database, queue);
  if (queue.reading < limits.graphqlReadsAtOnce) queue.reading++;
  else await new Promise<void>((resolve) => queue.waiting.push(resolve));
  try {
    return await work();
  } finally {
    const next = queue.waiting.shift();
    if (next) next();
    else queue.reading--;
  }
}

/** All the reads of one request. Waiting for a turn counts towards its time; commands do not. */
export class Reading {
  private leftMs = limits.graphqlSeconds * secondMs;

  constructor(private readonly database: Database) {}

  /** Its statements all see the same moment. */
  async snapshot<Result>(work: (run: Run) => Promise<Result>): Promise<Result> {
    const deadline = performance.now() + this.leftMs;
    const tooSlow = new Problem("graphql.too-slow", { limit: limits.graphqlSeconds });
    try {
      return await inTurn(this.database, () =>
        this.database.snapshot((queries) =>
          work(async ({ text, values }, { keys, limit }) => {
            const timeoutMs = Math.floor(deadline - performance.now());
            if (timeoutMs < 1) throw tooSlow;
            await queries.raw(`set local statement_timeout = ${timeoutMs}`);
            const later = new Map<unknown, unknown>([
              [laterKeys, keys],
              [laterLimit, limit],
            ]);
            return queries.raw(
              text,
              values.map((value) => later.get(value) ?? value),
            );
          }),
        ),
      );
    } catch (error) {
      if (errorCode(error) === cancelled) throw tooSlow;
      throw tooComplex.includes(errorCode(error) ?? "")
        ? new Problem("graphql.too-complex")
        : error;
    } finally {
      this.leftMs = deadline - performance.now();
    }
  }
}
