import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { openDatabase } from "../db/open";

/** One PostgreSQL for the whole run: the embedded one, or `LOTLINE_TEST_DATABASE_URL`. */
export default async function startDatabase(project) {
  const folder = await mkdtemp(path.join(tmpdir(), "lotline-test-"));
  const databaseUrl = process.env.LOTLINE_TEST_DATABASE_URL;
  const database = await openDatabase({ folder, databaseUrl });
  project.provide("databaseUrl", database.url);
  return async () => {
    await database.close();
    await rm(folder, { recursive: true });
  };
}
