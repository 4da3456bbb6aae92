import { pipeline } from "node:stream/promises";
import { Option, type Command } from "commander";
import { chooseExport, writeExport, type ExportRequest } from "@/lib/exchange/transfer/export-file";
import { matchKinds } from "@/lib/features/genealogy/schemas";
import { consoleActor } from "@/lib/kernel/actor";
import { errorCode, Problem } from "@/lib/kernel/errors";
import { english } from "@/lib/server/wording";
import { subcommand, warnIfEmpty, withPlant, type DataOptions } from "./data-options";
import { progressLine } from "./progress-line";

export const exportCommand = subcommand(
  "export",
  "write the plant, or the trace of some lots, to standard output",
  "lotline export epcis --lot B-1042 > B-1042.jsonld",
)
  .argument("<what>", "epcis, b2mml, definitions, lots, links, or another kind of table")
  .option(
    "--lot <lot>",
    "only this lot's trace, in both directions; may be repeated",
    (lot, earlier: string[] = []) => [...earlier, lot],
  )
  .option("--material <code>", "match only lots of this material")
  .addOption(new Option("--by <field>", "how to match the lot, as for trace").choices(matchKinds))
  .option(
    "--format <format>",
    "the first is the default. Tables: csv, xlsx. b2mml: materials, equipment, performance. definitions: json, current",
  )
  .action(async (name: string, options: DataOptions & ExportRequest, command: Command) => {
    const chosen = await chooseExport(name, options).catch((error: unknown) => {
      if (!(error instanceof Problem)) throw error;
      return command.error(`error: ${english.problem(error).message}`);
    });
    if (chosen.format.extension === "xlsx" && process.stdout.isTTY) {
      command.error("error: a workbook is not text, so send it to a file: > FILE.xlsx");
    }

    await withPlant(options, async (plant) => {
      await warnIfEmpty(plant);
      const progress = progressLine();
      async function* counted(): AsyncGenerator<Uint8Array> {
        let megabytes = 0;
        for await (const chunk of writeExport(plant, consoleActor, chosen, options)) {
          yield chunk;
          megabytes += chunk.length / 1e6;
          if (process.stdout.isTTY) continue;
          progress.show(english.text("importing.written", { megabytes }));
        }
      }
      await pipeline(counted(), process.stdout, { end: false })
        .catch((error: unknown) => {
          if (errorCode(error) !== "EPIPE") throw error;
        })
        .finally(progress.clear);
    });
  });
