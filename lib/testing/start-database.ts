import { randomUUID } from "node:crypto";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { openDatabase } from "../db/open";
import { dropDatabase } from "./drop-database";

/** One PostgreSQL for the whole run: the embedded one, or `LOTLINE_TEST_DATABASE_URL`. */
export default async function startDatabase(project) {
  const folder = await mkdtemp(path.join(tmpdir(), "lotline-test-"));
  const databaseUrl = process.env.LOTLINE_TEST_DATABASE_URL;
  const database = await openDatabase({ folder, databaseUrl });
  const prefix = `test_${randomUUID().slice(0, 8)}_`;
  project.provide("databaseUrl", database.url);
  project.provide("databasePrefix", prefix);
  if (!databaseUrl) {
    // Nothing here outlives the run, and dropping a database waits for the disk.
    await database.raw("alter system set fsync = off");
    await database.raw("select pg_reload_conf()");
  }
  return async () => {
    const left = "select datname from pg_database where starts_with(datname, $1)";
    for (const { datname } of await database.raw(left, [prefix])) {
      await dropDatabase(database, datname);
    }
    await database.close();
    await rm(folder, { recursive: true });
  };
}
