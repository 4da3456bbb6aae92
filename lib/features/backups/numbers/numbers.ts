import { mkdir, readFile } from "node:fs/promises";
import path from "node:path";
import { z } from "zod";
import type { Queries } from "@/lib/db/database";
import { errorCode, errorText, Problem } from "@/lib/kernel/errors";
import type { Source } from "../copy/take";
import { writeWhole } from "../file/write-whole";
import { backupFolder, plantTag } from "../shelf";
import passNumbersSql from "./sql/pass-numbers.sql";
import readNumbers from "./sql/read-numbers.sql";

/**
 * How far numbering has come. No backup can know what was issued after it, so this is kept up to
 * date in a small file beside the backups.
 */
const numbersSchema = z.object({
  notedAt: z.iso.datetime(),
  /** The next of each, by code. */
  counters: z.record(z.string(), z.object({ tick: z.number(), number: z.number() })),
  /** The next serial, by extension digit and company prefix. */
  ssccs: z.record(z.string(), z.number()),
});
export type Numbers = z.output<typeof numbersSchema>;
type Present = Omit<Numbers, "notedAt"> & { plant: string };

export const numbersName = (plant: string): string => `lotline-${plantTag(plant)}.numbers`;

async function present(queries: Queries): Promise<Present> {
  return (await queries.rows<Present>(readNumbers))[0] as Present;
}

/** Writes only when a number has moved, and never lowers one. */
export async function noteNumbers({ database, folder }: Source): Promise<void> {
  const { plant, ...now } = await present(database);
  const file = path.join(backupFolder(folder), numbersName(plant));
  // One that cannot be read is replaced.
  const noted = await readNoted(file).catch(() => undefined);
  const before = { counters: noted?.counters ?? {}, ssccs: noted?.ssccs ?? {} };
  const after = highest(before, now);
  if (JSON.stringify(after) === JSON.stringify(before)) return;
  await mkdir(path.dirname(file), { recursive: true, mode: 0o700 });
  const text = JSON.stringify({ notedAt: new Date().toISOString(), ...after });
  await writeWhole(file, (append) => append(`${text}\n`));
}

/** The highest that any of these folders knows of. */
export async function findNumbers(plant: string, folders: string[]): Promise<Numbers | undefined> {
  let found: Numbers | undefined;
  for (const folder of folders) {
    const noted = await readNoted(path.join(folder, numbersName(plant)));
    if (!noted) continue;
    const notedAt = found && found.notedAt > noted.notedAt ? found.notedAt : noted.notedAt;
    found = { notedAt, ...highest(found ?? noted, noted) };
  }
  return found;
}

/** A counter or company prefix that was set up after the backup, and the first number it may give. */
export interface LostNumbering {
  kind: "counter" | "sscc";
  name: string;
  next: number;
}

/** Moves each counter and the SSCC serial past what was issued, and gives those it cannot find. */
export async function passNumbers(queries: Queries, noted: Numbers): Promise<LostNumbering[]> {
  await queries.rows(passNumbersSql, { counters: noted.counters, ssccs: noted.ssccs });
  const { counters, ssccs } = await present(queries);
  return [
    ...Object.entries(noted.counters)
      .filter(([name]) => !Object.hasOwn(counters, name))
      .map(([name, { number }]) => ({ kind: "counter" as const, name, next: number })),
    ...Object.entries(noted.ssccs)
      .filter(([name]) => !Object.hasOwn(ssccs, name))
      .map(([name, next]) => ({ kind: "sscc" as const, name, next })),
  ];
}

export async function usesNumbers(queries: Queries): Promise<boolean> {
  const { counters, ssccs } = await present(queries);
  return Object.keys({ ...counters, ...ssccs }).length > 0;
}

type Marks = Omit<Numbers, "notedAt">;

function highest(first: Marks, second: Marks): Marks {
  return {
    counters: merged(first.counters, second.counters, ({ tick }) => tick),
    ssccs: merged(first.ssccs, second.ssccs, (serial) => serial),
  };
}

function merged<Mark>(
  first: Record<string, Mark>,
  second: Record<string, Mark>,
  height: (mark: Mark) => number,
): Record<string, Mark> {
  const marks = new Map(Object.entries(first));
  for (const [name, mark] of Object.entries(second)) {
    const other = marks.get(name);
    if (other === undefined || height(mark) > height(other)) marks.set(name, mark);
  }
  return Object.fromEntries(marks);
}

async function readNoted(file: string): Promise<Numbers | undefined> {
  try {
    return numbersSchema.parse(JSON.parse(await readFile(file, "utf8")));
  } catch (error) {
    if (["ENOENT", "ENOTDIR"].includes(errorCode(error) ?? "")) return undefined;
    throw new Problem("backup.numbers-unreadable", { file, reason: errorText(error) });
  }
}
