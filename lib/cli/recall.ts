import { pipeline } from "node:stream/promises";
import { Option, type Command } from "commander";
import { matchKinds } from "@/lib/features/genealogy/schemas";
import { recallFormats, streamRecall, type RecallFormat } from "@/lib/features/recall/formats";
import { recallQuery } from "@/lib/features/recall/query";
import { consoleActor } from "@/lib/kernel/actor";
import { errorCode } from "@/lib/kernel/errors";
import { parseRequest } from "@/lib/kernel/input-issues";
import { subcommand, withPlant, type DataOptions } from "./data-options";

interface RecallOptions extends DataOptions {
  format: RecallFormat;
  forward?: boolean;
}

export const recallCommand = subcommand(
  "recall",
  "report every affected lot and customer, with a mass balance; changes nothing",
  "lotline recall 2 --material lactose --format pdf > recall.pdf",
)
  .argument("[lot...]", "a lot's name or supplier number")
  .option("--material <code>", "match only lots of this material")
  .addOption(
    new Option(
      "--by <field>",
      "match names only, or every lot with that number, shipment or order",
    ).choices(matchKinds),
  )
  .option("--supplier <name>", "start from this supplier's lots")
  .option("--equipment <path>", "start from all that ran on this equipment")
  .option("--from <time>", "the start of the period, as in 2026-03-01T08:00:00Z")
  .option("--to <time>", "the end of the period")
  .option("--recall <number>", "start from a recorded recall")
  .option("--forward", "accepted as for trace: a recall always looks forward")
  .addOption(
    new Option("--format <format>", "how to print it").choices(recallFormats).default("text"),
  )
  .action(async (lots: string[], options: RecallOptions, command: Command) => {
    const { data, databaseUrl, format, forward, ...scope } = options;
    const starts = ["supplier", "equipment", "recall"].filter((name) => name in scope);
    if (starts.length + Math.sign(lots.length) !== 1) {
      command.error("error: give lots, or one of --supplier, --equipment and --recall");
    }
    if (process.stdout.isTTY && (format === "pdf" || format === "xlsx")) {
      command.error(`error: send it to a file, as in > recall.${format}`);
    }
    const query = parseRequest(recallQuery, { ...scope, lot: lots.length > 0 ? lots : undefined });

    await withPlant(options, async (plant) => {
      const wording = plant.wording();
      const chunks = streamRecall(plant.database, query, {
        format,
        wording,
        author: consoleActor.name,
        timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
        onWarning: ({ message }) =>
          console.error(wording.text("genealogy.text.warning", { message })),
      });
      await pipeline(chunks, process.stdout, { end: false }).catch((error: unknown) => {
        if (errorCode(error) !== "EPIPE") throw error;
      });
    });
  });
