import { mkdir } from "node:fs/promises";
import { errorText, Problem } from "@/lib/kernel/errors";
import { connect, type Database } from "./database";
import { useEmbeddedServer } from "./embedded/server";

export interface DataLocation {
  /** Holds the embedded database, keys and local files. */
  folder: string;
  /** An external PostgreSQL to use instead of the embedded one. */
  databaseUrl?: string;
}

export async function openDatabase({ folder, databaseUrl }: DataLocation): Promise<Database> {
  await mkdir(folder, { recursive: true, mode: 0o700 }).catch((error: unknown) => {
    throw new Problem("data-folder.unusable", { folder, reason: errorText(error) });
  });
  if (databaseUrl) return checked(connect(databaseUrl));

  const server = await useEmbeddedServer(folder);
  const database = connect(server.url);
  return {
    ...database,
    async close() {
      await database.close();
      await server.release();
    },
  };
}

async function checked(database: Database): Promise<Database> {
  try {
    const [server] = await database
      .raw<{ version: number; encoding: string }>(
        `select current_setting('server_version_num')::int / 10000 as version,
                current_setting('server_encoding') as encoding`,
      )
      .catch((error: unknown) => {
        throw new Problem("database.unreachable", { reason: errorText(error) });
      });
    if (server && server.version < 15) throw new Problem("database.too-old", server);
    if (server && server.encoding !== "UTF8") throw new Problem("database.wrong-encoding", server);
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}
