import { existsSync } from "node:fs";
import { mkdir, readdir, rm, rmdir, writeFile } from "node:fs/promises";
import path from "node:path";
import lockfile from "proper-lockfile";
import { errorCode, errorText, Problem } from "@/lib/kernel/errors";
import { keptFolders } from "../file/format";
import { syncFolder } from "../file/write-whole";

const marker = "restoring";
const lock = `${marker}.lock`;
/** Backups and their numbers may stay where they are, and a disk of its own has `lost+found`. */
const harmless = /^(backups|lost\+found|.*\.numbers)$/;

/** Half a plant must never be opened, or it would be set up as a new one. */
export function refuseUnfinishedRestore(folder: string): void {
  if (existsSync(path.join(folder, marker))) throw new Problem("backup.unfinished", { folder });
}

/**
 * Has `fill` make a plant in a folder that holds none. A failure leaves the folder as it was. After
 * a crash it stays marked, and only another restore takes it.
 */
export async function intoEmptyFolder<Result>(
  folder: string,
  backupFile: string,
  fill: () => Promise<Result>,
): Promise<Result> {
  const unusable = (error: unknown): never => {
    if (errorCode(error) === "ELOCKED") throw new Problem("backup.unfinished", { folder });
    throw new Problem("data-folder.unusable", { folder, reason: errorText(error) });
  };
  const isNew = await mkdir(folder, { recursive: true, mode: 0o700 }).catch(unusable);
  const unlock = await lockfile
    .lock(folder, {
      lockfilePath: path.join(folder, lock),
      // Long enough for the lock of a killed restore to go stale.
      retries: { retries: 24, factor: 1, minTimeout: 500 },
      onCompromised: () => {},
    })
    .catch(unusable);
  try {
    return await marked(folder, backupFile, fill).finally(() => unlock().catch(() => {}));
  } catch (error) {
    if (isNew) await rmdir(folder).catch(() => {});
    throw error;
  }
}

async function marked<Result>(
  folder: string,
  backupFile: string,
  fill: () => Promise<Result>,
): Promise<Result> {
  const remove = (name: string): Promise<void> =>
    rm(path.join(folder, name), { recursive: true, force: true });
  const before = await readdir(folder);
  const entry = before.find(
    (name) => name !== lock && !harmless.test(name) && path.join(folder, name) !== backupFile,
  );
  if (entry && !before.includes(marker))
    throw new Problem("backup.folder-in-use", { folder, entry });

  await writeFile(path.join(folder, marker), "", { flush: true });
  await syncFolder(folder);
  try {
    const result = await fill();
    await remove(marker);
    await syncFolder(folder);
    return result;
  } catch (error) {
    const made = (await readdir(folder)).filter((name) => !before.includes(name));
    for (const name of made.filter((each) => each !== marker)) await remove(name);
    if (made.includes(marker)) await remove(marker);
    throw error;
  }
}

/** What an earlier attempt left may be from another backup. */
export async function removeKeptFolders(folder: string): Promise<void> {
  for (const name of keptFolders)
    await rm(path.join(folder, name), { recursive: true, force: true });
}
