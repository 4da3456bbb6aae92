import { mkdir, readdir, rm, stat, statfs } from "node:fs/promises";
import path from "node:path";
import type { Queries } from "@/lib/db/database";
import { hourMs } from "@/lib/kernel/dates";
import { errorCode, fileErrorText, Problem } from "@/lib/kernel/errors";
import { takeBackup, type Source, type Taken } from "./copy/take";
import { partialEnding } from "./file/write-whole";
import { backupKinds, type BackupFile, type BackupKind } from "./schemas";

const megabyte = 2 ** 20;
const spareBytes = 256 * megabyte;
const namePattern = /^lotline-\w{8}-([\d-]{10})T(\d\d)(\d\d)(\d\d\.\d{3})Z-(\w+)\.backup$/;

/** Where the server keeps the backups that it takes. */
export function backupFolder(dataFolder: string): string {
  return path.resolve(process.env.LOTLINE_BACKUPS || path.join(dataFolder, "backups"));
}

/** In each name, so that plants which share a folder leave each other's files alone. */
export const plantTag = (plant: string): string => plant.slice(0, 8);

async function prefixOf(database: Queries): Promise<string> {
  const [plant] = await database.raw<{ id: string }>("select id from plant_identity");
  return `lotline-${plantTag(plant?.id ?? "")}`;
}

async function namesOn({ database, folder }: Source): Promise<string[]> {
  const prefix = await prefixOf(database);
  const names = await readdir(backupFolder(folder)).catch((error: unknown) => {
    if (["ENOENT", "ENOTDIR"].includes(errorCode(error) ?? "")) return [];
    throw new Problem("file.unreadable", {
      file: backupFolder(folder),
      reason: fileErrorText(error),
    });
  });
  return names.filter((name) => name.startsWith(prefix));
}

/** This plant's, newest first. */
export async function listBackups(plant: Source): Promise<BackupFile[]> {
  const files: BackupFile[] = [];
  for (const name of (await namesOn(plant)).sort().reverse()) {
    const [, day, hour, minute, second, ending] = name.match(namePattern) ?? [];
    const kind = backupKinds.find((each) => each === ending);
    const found = await stat(path.join(backupFolder(plant.folder), name)).catch(() => undefined);
    if (!kind || !found) continue;
    files.push({ name, kind, takenAt: `${day}T${hour}:${minute}:${second}Z`, bytes: found.size });
  }
  return files;
}

/** Takes a backup into the server's folder. Only then does it remove the oldest of its kind. */
export async function shelveBackup(
  plant: Source,
  { kind, keep, signal }: { kind: BackupKind; keep: number; signal?: AbortSignal },
): Promise<Taken> {
  const shelf = backupFolder(plant.folder);
  await mkdir(shelf, { recursive: true, mode: 0o700 }).catch((error: unknown) => {
    throw new Problem("backup.unwritable", { file: shelf, reason: fileErrorText(error) });
  });
  await removeAbandoned(plant);
  const earlier = await listBackups(plant);
  await requireRoom(shelf, earlier[0]?.bytes ?? 0);

  const time = new Date().toISOString().replaceAll(":", "");
  const name = `${await prefixOf(plant.database)}-${time}-${kind}.backup`;
  const taken = await takeBackup(plant, path.join(shelf, name), signal);
  for (const old of earlier.filter((file) => file.kind === kind).slice(keep - 1)) {
    await rm(path.join(shelf, old.name), { force: true });
  }
  return taken;
}

/** A backup that filled the database's disk would stop the plant. */
async function requireRoom(shelf: string, lastBytes: number): Promise<void> {
  const disk = await statfs(shelf).catch(() => undefined);
  // Some network drives do not say.
  if (!disk?.blocks) return;
  const [free, needed] = [disk.bavail * disk.bsize, lastBytes * 1.5 + spareBytes];
  if (free >= needed) return;
  throw new Problem("backup.no-room", {
    folder: shelf,
    freeMb: Math.floor(free / megabyte),
    neededMb: Math.ceil(needed / megabyte),
  });
}

/** What a killed server was writing. */
async function removeAbandoned(plant: Source): Promise<void> {
  for (const name of (await namesOn(plant)).filter((each) => each.endsWith(partialEnding))) {
    const file = path.join(backupFolder(plant.folder), name);
    const found = await stat(file).catch(() => undefined);
    if (found && found.mtimeMs < Date.now() - hourMs) await rm(file, { force: true });
  }
}

export async function isOnDataDisk(dataFolder: string): Promise<boolean> {
  const shelf = backupFolder(dataFolder);
  const found = await stat(shelf)
    .catch(() => stat(path.dirname(shelf)))
    .catch(() => undefined);
  return found?.dev === (await stat(dataFolder)).dev;
}
