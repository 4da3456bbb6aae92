import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { InvalidArgumentError, Option } from "commander";
import iconv from "iconv-lite";
import { importTables } from "@/lib/exchange/tables/import-tables";
import { links } from "@/lib/exchange/tables/kinds/links";
import { readTables, type Source } from "@/lib/exchange/tables/read-tables";
import { dateOrders, decimalMarks, type ReadOptions } from "@/lib/exchange/tables/table";
import { consoleActor } from "@/lib/kernel/actor";
import { errorText, Problem, type MessageValues } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import { english } from "@/lib/server/wording";
import { subcommand, withPlant, type DataOptions } from "./data-options";

interface ImportOptions extends DataOptions, ReadOptions {
  dryRun?: boolean;
}

export const importCommand = subcommand(
  "import",
  "import CSV or TSV tables of what went into what, all or nothing",
  "lotline import links.csv --map input_material=input_material+input_code --map output_lot=output_batch",
)
  .argument("<file...>", "the tables to import")
  .addOption(new Option("--kind <kind>", "what the tables hold").choices([links.name]))
  .option(
    "--map <field=column[+column]>",
    `the column for a field, if it has another name: ${Object.keys(links.fields).join(", ")}`,
    addMapping,
  )
  .option("--dry-run", "show what would be added, and write nothing")
  .option("--encoding <name>", "such as windows-1250 (default: detected)", checkEncoding)
  .addOption(new Option("--decimal <mark>", "settles 1,234").choices(decimalMarks))
  .addOption(new Option("--date-order <order>", "settles 03/04/2026").choices(dateOrders))
  .option("--time-zone <zone>", "for times without an offset (default: UTC)", checkTimeZone)
  .action(async (files: string[], options: ImportOptions) => {
    const wording = english;
    const { tables, notes, faults } = readTables(await readSources(files), links, options);
    if (faults.total > 0) {
      const lines = faults.first.map(({ code, values }) => wording.text(`errors.${code}`, values));
      return refuse(lines, faults.total);
    }
    for (const { code, values } of notes)
      console.error(wording.text(`import.notes.${code}`, values));

    await withPlant(options, async ({ engine }) => {
      const sender = { actor: consoleActor, dryRun: options.dryRun };
      const { refusal, output } = await importTables(engine, links, tables, sender);
      if (refusal) {
        const { code, rows, total } = refusal;
        const lines = rows.map((row) => wording.refusal({ code, rows: [row], total: 1 }).message);
        return refuse(lines, total);
      }
      const { notes: found, ...counts } = output as { notes: MessageValues[] };
      for (const note of found) console.error(wording.text(`import.notes.${note.code}`, note));
      const key = options.dryRun ? `import.preview.${links.name}` : `done.${links.command}`;
      console.log(wording.text(key, counts));
    });
  });

function refuse(lines: string[], total: number): void {
  const wording = english;
  for (const line of lines) console.error(line);
  if (total > lines.length)
    console.error(wording.text("outcome.more", { count: total - lines.length }));
  console.error(wording.text("import.nothing-written"));
  process.exitCode = 1;
}

async function readSources(files: string[]): Promise<Source[]> {
  const limit = limits.importFileBytes;
  const sources: Source[] = [];
  let bytesLeft: number = limit;
  for (const file of files) {
    const chunks: Buffer[] = [];
    try {
      if ((await stat(file)).size > bytesLeft) bytesLeft = -1;
      // A pipe has no size, so the reading itself stops one byte past the limit.
      else for await (const chunk of createReadStream(file, { end: bytesLeft })) chunks.push(chunk);
    } catch (error) {
      throw new Problem("file.unreadable", { file, reason: errorText(error) });
    }
    const bytes = Buffer.concat(chunks);
    bytesLeft -= bytes.length;
    if (bytesLeft < 0) throw new Problem("table.too-large", { file, limit });
    sources.push({ name: file, bytes });
  }
  return sources;
}

function addMapping(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, field, columns] = /^\s*(\w+)\s*=(.+)$/.exec(text) ?? [];
  if (!field || !columns) throw new InvalidArgumentError("Write it as FIELD=COLUMN.");
  if (!Object.hasOwn(links.fields, field)) {
    throw new InvalidArgumentError(`The fields are ${Object.keys(links.fields).join(", ")}.`);
  }
  if (field in earlier) throw new InvalidArgumentError(`${field} is mapped twice.`);
  return { ...earlier, [field]: columns };
}

function checkEncoding(name: string): string {
  if (iconv.encodingExists(name)) return name;
  throw new InvalidArgumentError("Give a name such as utf-8, windows-1250 or shift_jis.");
}

function checkTimeZone(timeZone: string): string {
  try {
    return new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
  } catch {
    throw new InvalidArgumentError("Give a name such as Europe/Berlin.");
  }
}
