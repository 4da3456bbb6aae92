import { execFile } from "node:child_process";
import { chown, stat } from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";
import { copyForEveryone, packagedBinaries } from "./binaries";
import { installedBinaries, majorVersionOf } from "./installed";

const exec = promisify(execFile);

/** Runs PostgreSQL's programs on one cluster folder, under an account that it accepts. */
export interface Programs {
  /** The program starts in the cluster's `data` folder. */
  run(program: "initdb" | "pg_ctl", cluster: string, args: string[]): Promise<void>;
  handOver(file: string): Promise<void>;
}

interface Account {
  uid: number;
  gid: number;
}

export async function findPrograms(cluster: string): Promise<Programs> {
  const account = process.getuid?.() === 0 ? await unprivilegedAccount(cluster) : undefined;
  const binaries = (await installedBinaries(account)) ?? (await fallbackBinaries(account));

  return {
    async run(program, folder, args) {
      const cwd = path.join(folder, "data");
      // The account may be unable to enter the folders above, such as /root. The program starts
      // inside `data`, and Linux lets it name that folder without passing through them.
      const PGDATA = account && process.platform === "linux" ? "/proc/self/cwd" : cwd;
      const env = { ...cleanEnv(), PGDATA };
      await exec(path.join(binaries, program), args, { ...account, cwd, env });
    },
    async handOver(file) {
      if (account) await chown(file, account.uid, account.gid);
    },
  };
}

/** PostgreSQL refuses to run as root. */
async function unprivilegedAccount(cluster: string): Promise<Account> {
  const owner = await stat(cluster).catch(() => undefined);
  if (owner && owner.uid !== 0) return { uid: owner.uid, gid: owner.gid };
  return accountNamed("postgres").catch(async () => {
    await exec("useradd", ["--system", "--no-create-home", "postgres"]);
    return accountNamed("postgres");
  });
}

async function accountNamed(name: string): Promise<Account> {
  const id = async (flag: string): Promise<number> =>
    Number((await exec("id", [flag, name])).stdout);
  return { uid: await id("-u"), gid: await id("-g") };
}

async function fallbackBinaries(account: Account | undefined): Promise<string> {
  const packaged = await packagedBinaries();
  const isOutOfReach =
    account && !(await majorVersionOf(path.join(packaged, "bin/postgres"), account));
  return path.join(isOutOfReach ? await copyForEveryone(packaged) : packaged, "bin");
}

/** Settings meant for another PostgreSQL, such as PGDATA or PGPORT, must not reach this one. */
function cleanEnv(): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(([name]) => !/^(PG|LC_|LANG)/.test(name));
  return { ...Object.fromEntries(kept), LC_ALL: "C" } as unknown as NodeJS.ProcessEnv;
}
