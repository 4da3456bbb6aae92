import { randomBytes } from "node:crypto";
import { open, rename, rm } from "node:fs/promises";
import path from "node:path";

export const partialEnding = ".partial";

type Append = (bytes: Buffer | string) => Promise<void>;

/** The name shows the old file or the whole new one, even after a power cut. Gives its size. */
export async function writeWhole(
  file: string,
  fill: (append: Append) => Promise<void>,
): Promise<number> {
  const partial = `${file}.${randomBytes(4).toString("hex")}${partialEnding}`;
  const handle = await open(partial, "wx", 0o600);
  try {
    await fill((bytes) => handle.appendFile(bytes));
    await handle.sync();
    const { size } = await handle.stat();
    await handle.close();
    await rename(partial, file);
    await syncFolder(path.dirname(file));
    return size;
  } catch (error) {
    await handle.close().catch(() => {});
    await rm(partial, { force: true });
    throw error;
  }
}

/** Windows and some network drives cannot do this. */
export async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder).catch(() => undefined);
  await handle?.sync().catch(() => {});
  await handle?.close();
}
