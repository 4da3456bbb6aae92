import pg from "pg";
import { to as copyTo } from "pg-copy-streams";
import { beginSnapshot, queriesOn, type Queries } from "@/lib/db/database";
import { isDiskFull, isOutage } from "@/lib/db/faults";
import type { Plant } from "@/lib/engine/plant";
import { fileErrorText, Problem } from "@/lib/kernel/errors";
import { version } from "@/package.json";
import type { Contents, Part, TableShape } from "../file/format";
import { writeParts } from "../file/write";
import { chainKey, folderFiles } from "./folder-files";
import { qualified } from "./names";
import copySettings from "./sql/copy-settings.sql";
import listSequences from "./sql/list-sequences.sql";
import listTables from "./sql/list-tables.sql";
import readOrigin from "./sql/read-origin.sql";

export type Source = Pick<Plant, "database" | "folder">;

export interface Taken {
  file: string;
  bytes: number;
  contents: Contents;
}

/** The first number that PostgreSQL gives a transaction, and so one that is past in every cluster. */
const oldestStamp = 3;

/** Copies the plant as it is at one moment, while work goes on. */
export async function takeBackup(
  { database, folder }: Source,
  file: string,
  signal?: AbortSignal,
): Promise<Taken> {
  const earlyFiles = await folderFiles(folder);
  const client = await database.pool.connect();
  try {
    await client.query(`${beginSnapshot}; ${copySettings.text}`);
    const described = await describe(queriesOn(client));
    const files = new Map([...earlyFiles, ...(await chainKey(folder))]);
    const contents = { ...described, files: [...files.keys()] };

    async function* parts(): AsyncGenerator<Part> {
      yield [Buffer.from(JSON.stringify(contents))];
      for (const read of files.values()) yield await read();
      for (const table of contents.tables) yield rowsOf(client, table);
      await client.query("commit");
    }
    const bytes = await writeParts(file, parts(), signal).catch((error: unknown) => {
      const isOfFile =
        error instanceof Error && "syscall" in error && (isDiskFull(error) || !isOutage(error));
      throw isOfFile
        ? new Problem("backup.unwritable", { file, reason: fileErrorText(error) })
        : error;
    });
    return { file, bytes, contents };
  } finally {
    // A connection that may be in the middle of a copy is of no use to anyone else.
    client.release(true);
  }
}

async function describe(queries: Queries): Promise<Omit<Contents, "files">> {
  const tables = await queries.rows<TableShape>(listTables);
  // A table that a migration rewrote meanwhile would look empty from this snapshot.
  await queries.raw(`lock table ${tables.map(qualified).join(", ")} in access share mode`);
  const [origin] = (await queries.rows(readOrigin)) as [Contents];
  return {
    ...origin,
    lotline: version,
    tables: tables.filter((table) => qualified(table) !== '"public"."migrations"'),
    sequences: await queries.rows(listSequences),
  };
}

function rowsOf(client: pg.PoolClient, table: TableShape): Part {
  const cells = table.columns.map(({ name, type }) =>
    type === "xid8"
      ? `case when ${pg.escapeIdentifier(name)} is not null then ${oldestStamp} end`
      : pg.escapeIdentifier(name),
  );
  const rows = `select ${cells.join(", ")} from only ${qualified(table)}`;
  // The connection can still report an error after the reader has left.
  return client.query(copyTo(`copy (${rows}) to stdout`)).on("error", () => {});
}
