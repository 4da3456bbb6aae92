import { mkdir } from "node:fs/promises";
import pg from "pg";
import { errorText, Problem } from "@/lib/kernel/errors";
import { connect, connectionSettings, type Database } from "./database";
import { useEmbeddedServer, type ServerRole } from "./embedded/server";
import { isDiskFull, outageProblem } from "./faults";

export interface DataLocation {
  /** Holds the embedded database, keys and local files. */
  folder: string;
  /** An external PostgreSQL to use instead of the embedded one. */
  databaseUrl?: string;
  /** The same database, where `databaseUrl` is a pooler's. */
  directUrl?: string;
  /** A standby of it, for traces. */
  replicaUrl?: string;
  asServer?: ServerRole;
}

export async function openDatabase(location: DataLocation): Promise<Database> {
  const { folder, databaseUrl, asServer } = location;
  await mkdir(folder, { recursive: true, mode: 0o700 }).catch((error: unknown) => {
    if (isDiskFull(error)) throw outageProblem(error);
    throw new Problem("data-folder.unusable", { folder, reason: errorText(error) });
  });
  if (databaseUrl) return openExternal(databaseUrl, location);

  const server = await useEmbeddedServer(folder, asServer);
  return closing(connect(server), server.release);
}

async function openExternal(
  url: string,
  { directUrl, replicaUrl, asServer }: DataLocation,
): Promise<Database> {
  const isPooled = await check(url);
  const isDirectPooled = directUrl ? await check(directUrl, "--direct-url: ") : isPooled;
  if (isDirectPooled) asServer?.warn(new Problem("database.pooled"));

  const database = connect({ url, directUrl });
  if (!replicaUrl) return database;
  // A replica that is down must not keep the plant from starting.
  const replica = connect(replicaUrl);
  return closing(Object.assign(database, { replica }), replica.close);
}

function closing(database: Database, closeMore: () => Promise<void>): Database {
  const { close } = database;
  return Object.assign(database, { close: () => close().then(closeMore) });
}

interface Facts {
  version: number;
  encoding: string;
  dateStyle: string;
  isPooled: boolean;
}

/** Refuses a server that Lotline cannot use, and says whether a pooler stands in front of it. */
async function check(url: string, label = ""): Promise<boolean> {
  const { version, encoding, dateStyle, isPooled } = await readFacts(url).catch(
    (error: unknown) => {
      throw new Problem("database.unreachable", { reason: label + errorText(error) });
    },
  );
  if (version < 15) throw new Problem("database.too-old", { version });
  if (encoding !== "UTF8") throw new Problem("database.wrong-encoding", { encoding });
  // The driver reads no other, and a pooler would not keep a setting of our own.
  if (!dateStyle.startsWith("ISO")) throw new Problem("database.wrong-date-style", { dateStyle });
  return isPooled;
}

async function readFacts(connectionString: string): Promise<Facts> {
  const client = new pg.Client({ ...connectionSettings, connectionString });
  client.on("error", () => {});
  await client.connect();
  try {
    // A pooler greets each client with a process id of its own making.
    const { processID } = client as pg.Client & { processID: number };
    const { rows } = await client.query<Facts>(
      `select current_setting('server_version_num')::int / 10000 as version,
              current_setting('server_encoding') as encoding,
              current_setting('datestyle') as "dateStyle",
              pg_backend_pid() <> $1 as "isPooled"`,
      [processID],
    );
    return rows[0] as Facts;
  } finally {
    await client.end();
  }
}
