import pg from "pg";
import { bindNamed, type Statement } from "./statement";

export interface Queries {
  /** Runs a `.sql` file, binding each `:name` in it to `values[name]`. */
  rows<Row>(statement: Statement, values?: Record<string, unknown>): Promise<Row[]>;
  /** Runs SQL that is composed in code, with numbered parameters. */
  raw<Row>(text: string, values?: unknown[]): Promise<Row[]>;
}

export interface Database extends Queries {
  /** Read it afresh each time: the embedded database can come back on another port. */
  readonly url: string;
  /** Past any pooler, for what needs a session of its own. */
  readonly directUrl: string;
  /** A standby that may lag or be down. Read it through `readCurrent`. */
  replica?: Database;
  pool: pg.Pool;
  transaction<Result>(work: (queries: Queries) => Promise<Result>): Promise<Result>;
  /** A read-only transaction whose statements all see the same moment. */
  snapshot<Result>(work: (queries: Queries) => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}

// Compiling a plan takes longer than any read here, and recursive queries look costly enough.
export const beginSnapshot = "begin isolation level repeatable read read only; set local jit = off";

const poolSize = 12;

export const connectionSettings = {
  application_name: "lotline",
  connectionTimeoutMillis: 30_000,
  // A host that loses power closes nothing, so only probes show that it is gone.
  keepAlive: true,
  keepAliveInitialDelayMillis: 10_000,
};

export interface Address {
  readonly url: string;
  readonly directUrl?: string;
}

// Dates stay text, because a `Date` would shift them by the server's time zone.
const types = new pg.TypeOverrides();
const parseTime = pg.types.getTypeParser(pg.types.builtins.TIMESTAMPTZ) as (text: string) => Date;
types.setTypeParser(pg.types.builtins.DATE, (text) => text);
types.setTypeParser(pg.types.builtins.TIMESTAMPTZ, (text) => parseTime(text).toISOString());

export function connect(where: string | Address): Database {
  const address = typeof where === "string" ? { url: where } : where;
  const pool = new pg.Pool({
    ...connectionSettings,
    Client: class extends pg.Client {
      constructor(settings?: pg.ClientConfig) {
        super({ ...settings, connectionString: address.url });
      }
    },
    max: poolSize,
    // A connection keeps the compiled commands and their plans, so idle ones are worth keeping.
    idleTimeoutMillis: 0,
    types,
  });
  // A lost connection fails the query that is using it, and the pool then makes a new one. Without
  // these listeners its error event would also end the process.
  pool.on("error", () => {});
  pool.on("connect", (client) => client.on("error", () => {}));

  async function within<Result>(
    begin: string,
    work: (queries: Queries) => Promise<Result>,
  ): Promise<Result> {
    const client = await pool.connect();
    let broken = false;
    try {
      await client.query(begin);
      const result = await work(queriesOn(client));
      await client.query("commit");
      return result;
    } catch (error) {
      await client.query("rollback").catch(() => (broken = true));
      throw error;
    } finally {
      client.release(broken);
    }
  }

  return {
    ...queriesOn(pool),
    get url() {
      return address.url;
    },
    get directUrl() {
      return address.directUrl || address.url;
    },
    pool,
    transaction: (work) => within("begin", work),
    snapshot: (work) => within(beginSnapshot, work),
    close: () => pool.end(),
  };
}

export function queriesOn(connection: pg.Pool | pg.PoolClient): Queries {
  async function raw<Row>(text: string, values?: unknown[]): Promise<Row[]> {
    return (await connection.query(text, values)).rows as Row[];
  }
  return {
    raw,
    rows(statement, values = {}) {
      const bound = bindNamed(statement, values);
      return raw(bound.text, bound.values);
    },
  };
}
