import type { Database } from "@/lib/db/database";
import { lockSchema } from "@/lib/db/migrate";
import type { Program } from "./compiler/compile";

/**
 * Makes sure that the database has the program's functions. They all live in the schema `fn`, which
 * holds no data. `replace` first drops those of other versions; a server that still needs one
 * installs it again when it finds it gone.
 */
export async function install(
  database: Database,
  program: Program,
  replace: boolean,
): Promise<void> {
  await database.transaction(async (queries) => {
    await lockSchema(queries);
    const [existing] = await queries.raw<{ found: boolean }>(
      "select to_regproc($1) is not null as found",
      [program.entry],
    );
    if (existing?.found) return;
    if (replace) await queries.raw("drop schema if exists fn cascade");
    await queries.raw("create schema if not exists fn");
    for (const statement of program.statements) await queries.raw(statement);
  });
}
