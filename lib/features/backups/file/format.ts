import { z } from "zod";

/**
 * A backup is the line `lotline-backup <format>`, one gzip stream, and the SHA-256 of both.
 * The stream is a row of parts: the contents as JSON, then each file, then each table as the text of
 * `COPY`. A part is a row of pieces, each after its length in four bytes, and ends with a length of 0.
 */
export const formatVersion = 1;
export const firstLine = `lotline-backup ${formatVersion}\n`;
export const firstLinePattern = /^lotline-backup (\d{1,6})\n/;
export const checksumBytes = 32;
export const lengthBytes = 4;
export const chunkBytes = 64 * 1024;

/** What a plant keeps in its data folder, besides the embedded database and the backups. */
export const keptFolders = ["audit", "tls", "commands", "translations"];

const pathSchema = z.string().refine((file) => {
  const [top = "", ...rest] = file.split(/[/\\]/);
  return keptFolders.includes(top) && rest.length > 0 && !rest.includes("..");
});

const tableSchema = z.object({
  schema: z.string(),
  name: z.string(),
  /** `type` serves only a table that no migration makes. */
  columns: z.array(z.object({ name: z.string(), type: z.string() })),
  key: z.array(z.string()),
});
export type TableShape = z.output<typeof tableSchema>;

export const contentsSchema = z.object({
  lotline: z.string(),
  postgres: z.int(),
  plant: z.uuid(),
  takenAt: z.iso.datetime(),
  /** In the order in which they were applied, which decides the order of sealed columns. */
  migrations: z.array(z.string()),
  files: z.array(pathSchema),
  tables: z.array(tableSchema),
  sequences: z.array(
    z.object({ schema: z.string(), name: z.string(), value: z.string().nullable() }),
  ),
});
export type Contents = z.output<typeof contentsSchema>;

export type Part = AsyncIterable<Buffer> | Iterable<Buffer>;
