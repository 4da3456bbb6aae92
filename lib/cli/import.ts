import { InvalidArgumentError, Option, type Command } from "commander";
import type { z } from "zod";
import type { Change, ImportJob } from "@/lib/exchange/format";
import { tableKinds } from "@/lib/exchange/tables/catalogue";
import { dateOrders, decimalMarks, type ReadOptions } from "@/lib/exchange/tables/table";
import { faultLines, importFiles } from "@/lib/exchange/transfer/import-files";
import { encodingSchema, mapSchema, zoneSchema } from "@/lib/exchange/transfer/options";
import type { ImportResult } from "@/lib/exchange/transfer/schemas";
import { consoleActor } from "@/lib/kernel/actor";
import { english } from "@/lib/server/wording";
import { subcommand, withPlant, type DataOptions } from "./data-options";
import { progressLine } from "./progress-line";
import { readSources } from "./read-sources";

interface ImportOptions extends DataOptions, Omit<ReadOptions, "map"> {
  kind?: string;
  map?: string[];
  dryRun?: boolean;
}

const fieldsOfKinds = tableKinds.map(
  ({ name, fields }) =>
    `  ${name}: ${fields.map((field) => field.name + (field.required ? "*" : "")).join(", ")}`,
);

export const importCommand = subcommand(
  "import",
  "import tables (CSV, TSV, XLSX), EPCIS, B2MML or definitions, all or nothing",
  "lotline import links.csv --map input_material=input_material+input_code --map output_lot=output_batch",
)
  .argument("<file...>", "the files to import, all of one format")
  .addOption(
    new Option("--kind <kind>", "what a table holds (default: told from its header)").choices(
      tableKinds.map(({ name }) => name),
    ),
  )
  .option(
    "--map <field=column[+column]>",
    "the column for a field, if it has another name; may be repeated",
    (entry, earlier: string[] = []) => [...earlier, entry],
  )
  .option("--dry-run", "show what would be added and changed, and write nothing")
  .option("--sheet <name>", "which sheet of a workbook to read")
  .option("--encoding <name>", "such as windows-1250 (default: detected)", checked(encodingSchema))
  .addOption(new Option("--decimal <mark>", "settles 1,234").choices(decimalMarks))
  .addOption(new Option("--date-order <order>", "settles 03/04/2026").choices(dateOrders))
  .option("--time-zone <zone>", "for times without an offset (default: UTC)", checked(zoneSchema))
  .addHelpText("after", `\nThe fields of each kind (* is required):\n${fieldsOfKinds.join("\n")}`)
  .action(async (files: string[], options: ImportOptions, command: Command) => {
    const map = mapOf(options, command);
    const sources = await readSources(files);
    await withPlant(options, async (plant) => {
      const progress = progressLine();
      const job: ImportJob = {
        ...options,
        map,
        plant,
        actor: consoleActor,
        onProgress: ({ stage, done, total }) =>
          progress.show(english.text(`importing.${stage}`), total > 0 ? done / total : 0),
      };
      print(await importFiles(sources, job, english).finally(progress.clear));
    });
  });

function checked(schema: z.ZodType<string, string>): (text: string) => string {
  return (text) => {
    const { data, error } = schema.safeParse(text);
    if (error) throw new InvalidArgumentError(`${error.issues[0]?.message}.`);
    return data;
  };
}

function mapOf({ map: entries, kind }: ImportOptions, command: Command): ReadOptions["map"] {
  if (!entries) return undefined;
  const { data: map, error } = mapSchema.safeParse(entries);
  if (error) command.error(`error: --map: ${error.issues[0]?.message}.`);
  const known = tableKinds
    .filter(({ name }) => name === (kind ?? name))
    .flatMap(({ fields }) => fields.map(({ name }) => name));
  const unknown = Object.keys(map).find((field) => !known.includes(field));
  if (unknown !== undefined) {
    const fields = [...new Set(known)].join(", ");
    command.error(`error: --map: there is no field ${unknown}. The fields are ${fields}.`);
  }
  return map;
}

function print(result: ImportResult): void {
  const { saved, counts, changes, notes, faults } = result;
  // A note, such as which sheet was read, often explains a fault.
  for (const { message } of notes) console.error(message);
  if (faults.total > 0) {
    for (const line of faultLines(result, english)) console.error(line);
    console.error(english.text("importing.refused"));
    process.exitCode = 1;
    return;
  }
  if (!saved) {
    for (const change of changes) console.log(changeLine(change));
    const count = counts.reduce((sum, each) => sum + each.added + each.changed, -changes.length);
    if (changes.length > 0 && count > 0) console.log(english.text("importing.more", { count }));
  }
  for (const count of counts) {
    console.log(english.text(saved ? "importing.count" : "importing.previewCount", count));
  }
  if (counts.length === 0) console.log(english.text("importing.noRecords"));
  if (!saved) console.log(english.text("importing.dryRun"));
}

function changeLine({ action, name, fields = [] }: Change): string {
  const values = fields.map(({ field, from, to }) =>
    action === "add" ? `${field} ${to ?? "-"}` : `${field} ${from ?? "-"} → ${to ?? "-"}`,
  );
  const line = english.text(`importing.${action}`, { name });
  return values.length > 0 ? `${line}: ${values.join(", ")}` : line;
}
