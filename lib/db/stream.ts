import { beginSnapshot, queriesOn, type Database, type Queries } from "./database";
import type { Statement } from "./statement";

/** Few enough that they are garbage before the collector moves them to its older, lazier heap. */
const rowsPerBatch = 500;
const stallSeconds = 60;
/** Half the pool, so that slow downloads never keep commands waiting. */
export const streamsAtOnce = 6;

let streams = 0;
const waiting: (() => void)[] = [];

async function takeTurn(): Promise<void> {
  if (++streams > streamsAtOnce) await new Promise<void>((resolve) => waiting.push(resolve));
}

function endTurn(): void {
  streams--;
  waiting.shift()?.();
}

/**
 * Yields what `read` yields, all from one moment, for as long as a client takes to download it. One
 * that stalls loses the connection, and its stream then fails.
 */
export async function* streamSnapshot<Chunk>(
  database: Database,
  read: (queries: Queries) => AsyncIterable<Chunk>,
): AsyncGenerator<Chunk> {
  await takeTurn();
  const client = await database.pool.connect().catch((error: unknown) => {
    endTurn();
    throw error;
  });
  let isReleased = false;
  function release(isBroken: unknown): void {
    if (isReleased) return;
    isReleased = true;
    client.off("error", release);
    client.release(Boolean(isBroken));
    endTurn();
  }
  client.on("error", release);
  try {
    await client.query(
      `${beginSnapshot}; set local cursor_tuple_fraction = 1;
      set local idle_in_transaction_session_timeout = '${stallSeconds}s'`,
    );
    yield* read(queriesOn(client));
  } finally {
    await client.query("rollback").then(() => release(false), release);
  }
}

let cursors = 0;

/** A statement's rows, a batch at a time. `queries` must be those of a transaction. */
export async function* inBatches<Row>(
  queries: Queries,
  statement: Statement,
  values: Record<string, unknown>,
): AsyncGenerator<Row[]> {
  const cursor = `batches_${++cursors}`;
  const text = `declare ${cursor} no scroll cursor for ${statement.text}`;
  await queries.rows({ ...statement, text }, values);
  const fetchBatch = (): Promise<Row[]> => {
    const batch = queries.raw<Row>(`fetch ${rowsPerBatch} from ${cursor}`);
    // It may fail while the reader is busy with the last one, or after the reader has left.
    batch.catch(() => {});
    return batch;
  };
  let rows = await fetchBatch();
  while (rows.length === rowsPerBatch) {
    // The database works on the next batch meanwhile.
    const next = fetchBatch();
    yield rows;
    rows = await next;
  }
  yield rows;
}

/** Runs as far as the first chunk, so that a refusal is thrown while it can still set a status. */
export async function begun<Chunk>(chunks: AsyncGenerator<Chunk>): Promise<AsyncGenerator<Chunk>> {
  const first = await chunks.next();
  async function* all(): AsyncGenerator<Chunk> {
    try {
      if (!first.done) yield first.value;
      yield* chunks;
    } finally {
      await chunks.return(undefined);
    }
  }
  return all();
}
