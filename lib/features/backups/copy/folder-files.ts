import { mkdir, readdir, readFile, realpath, stat } from "node:fs/promises";
import path from "node:path";
import { errorCode, fileErrorText, Problem } from "@/lib/kernel/errors";
import { headFile, keyFile, readHead } from "../../audit/chain/files";
import { keptFolders, type Part } from "../file/format";
import type { OpenBackup } from "../file/read";
import { writeWhole } from "../file/write-whole";

/** By path within the data folder. */
export type FolderFiles = Map<string, () => Promise<Part>>;

/** Call it before the snapshot: a head that is ahead of the copy would pass for a removed end. */
export async function folderFiles(folder: string): Promise<FolderFiles> {
  const head = await readHead(folder);
  const files: FolderFiles = new Map();
  const nameOf = (file: string): string => path.relative(folder, file).split(path.sep).join("/");
  const add = (file: string): unknown =>
    files.set(nameOf(file), async () => [await readFile(file).catch(unreadable(file))]);

  if (head) {
    // Transaction numbers start again in the restored plant.
    const restored = Buffer.from(`${JSON.stringify({ ...head, sealedBelow: "0" })}\n`);
    files.set(nameOf(headFile(folder)), () => Promise.resolve([restored]));
  }
  for (const top of keptFolders.filter((name) => name !== "audit")) {
    for await (const file of filesUnder(path.join(folder, top))) add(file);
  }
  return files;
}

/** Call it after the snapshot has begun, since the key is made with the first seal. */
export async function chainKey(folder: string): Promise<FolderFiles> {
  const file = keyFile(folder);
  const key = await readFile(file).catch(unlessMissing(file));
  return new Map(key ? [[chainKeyPath, () => Promise.resolve([key])]] : []);
}

export const chainKeyPath = "audit/chain.key";

/** Follows links, except one that leads back to a folder above it. */
async function* filesUnder(entry: string, above: string[] = []): AsyncGenerator<string> {
  const found = await stat(entry).catch(unlessMissing(entry));
  if (found?.isFile() && above.length > 0) yield entry;
  if (!found?.isDirectory()) return;
  const real = await realpath(entry);
  if (above.includes(real)) return;
  for (const name of (await readdir(entry).catch(unreadable(entry))).sort()) {
    yield* filesUnder(path.join(entry, name), [...above, real]);
  }
}

const unreadable = (file: string) => (error: unknown) => {
  throw new Problem("file.unreadable", { file, reason: fileErrorText(error) });
};

const unlessMissing = (file: string) => (error: unknown) =>
  errorCode(error) === "ENOENT" ? undefined : unreadable(file)(error);

export async function putBackFiles(backup: OpenBackup, folder: string): Promise<void> {
  for (const name of backup.contents.files) {
    const file = path.join(folder, name);
    await mkdir(path.dirname(file), { recursive: true, mode: 0o700 });
    await writeWhole(file, async (append) => {
      for await (const piece of backup.nextPart()) await append(piece);
    });
  }
}
