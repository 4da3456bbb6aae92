import type pg from "pg";
import type { Database } from "@/lib/db/database";
import { bindNamed, type Statement } from "@/lib/db/statement";

/** Every value as PostgreSQL writes it, so that it can be sent back as it is. */
export type TextRow = Record<string, string | null>;

export interface Session {
  /** One round trip. A text is parsed and planned only the first time. */
  prepared(text: string, values?: unknown[]): Promise<pg.QueryResult<TextRow>>;
  /** The same for a `.sql` file, which must find or write a row: that is how it checks. */
  row(statement: Statement, values: Record<string, unknown>): Promise<TextRow>;
}

const asText = { getTypeParser: () => (text: string) => text };

/** One connection, whose cached plans probe indexes just as the engine's do. */
export async function withSession<Result>(
  database: Database,
  work: (session: Session) => Promise<Result>,
): Promise<Result> {
  const client = await database.pool.connect();
  const names = new Map<string, string>();
  const numbered = new Map<Statement, { text: string; values: unknown[] }>();

  const prepared: Session["prepared"] = (text, values) => {
    if (!names.has(text)) names.set(text, `statement_${names.size}`);
    return client.query<TextRow>({ name: names.get(text), text, values, types: asText });
  };
  const row: Session["row"] = async (statement, values) => {
    const bound = numbered.get(statement) ?? bindNamed(statement, ownNames(values));
    numbered.set(statement, bound);
    const parameters = bound.values.map((name) => values[name as string]);
    const { rows, rowCount } = await prepared(bound.text, parameters);
    if (!rowCount) throw new Error(`${statement.name} refused ${JSON.stringify(values)}`);
    return rows[0] ?? {};
  };

  try {
    await client.query(`
      set plan_cache_mode = force_generic_plan; set enable_seqscan = off;
      set enable_bitmapscan = off; set enable_hashjoin = off; set enable_mergejoin = off`);
    return await work({ prepared, row });
  } finally {
    client.release(true);
  }
}

/** Binding each name to itself gives the order of a statement's parameters. */
function ownNames(values: Record<string, unknown>): Record<string, string> {
  return Object.fromEntries(Object.keys(values).map((name) => [name, name]));
}
