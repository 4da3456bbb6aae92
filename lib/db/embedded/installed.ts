import { execFile } from "node:child_process";
import { existsSync, realpathSync } from "node:fs";
import path from "node:path";
import { promisify } from "node:util";

/** Every data folder has this version's format, so any build of it can open any folder. */
const majorVersion = 18;

const usualFolders = [`/usr/lib/postgresql/${majorVersion}/bin`, `/usr/pgsql-${majorVersion}/bin`];
const programs = ["initdb", "pg_ctl", "postgres"];
const ending = process.platform === "win32" ? ".exe" : "";

/** The `bin` folder of a PostgreSQL that this machine has, if one of the right version runs. */
export async function installedBinaries(
  account: { uid: number; gid: number } | undefined,
  env: Record<string, string | undefined> = process.env,
): Promise<string | undefined> {
  const chosen = env.LOTLINE_POSTGRES;
  const onPath = (env.PATH ?? "").split(path.delimiter).filter((folder) => path.isAbsolute(folder));
  for (const folder of chosen ? [chosen] : [...onPath, ...usualFolders]) {
    if (!programs.every((name) => existsSync(path.join(folder, name + ending)))) continue;
    const server = realpathSync(path.join(folder, `postgres${ending}`));
    if ((await majorVersionOf(server, account)) === majorVersion) return path.dirname(server);
  }
  if (!chosen) return undefined;
  throw new Error(
    `LOTLINE_POSTGRES names ${chosen}, which holds no PostgreSQL ${majorVersion} that can be run`,
  );
}

/** Nothing, where the account cannot run the program. */
export async function majorVersionOf(
  server: string,
  account: { uid: number; gid: number } | undefined,
): Promise<number | undefined> {
  try {
    const { stdout } = await promisify(execFile)(server, ["--version"], { ...account, cwd: "/" });
    return Number(/\(PostgreSQL\) (\d+)/.exec(stdout)?.[1]);
  } catch {
    return undefined;
  }
}
