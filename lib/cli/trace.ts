import { Option, type Command } from "commander";
import { traceCsv } from "@/lib/features/genealogy/csv";
import { traceQuery } from "@/lib/features/genealogy/routes";
import { matchKinds, type LotSearch, type Trace } from "@/lib/features/genealogy/schemas";
import { traceText } from "@/lib/features/genealogy/text";
import { traceLots } from "@/lib/features/genealogy/trace";
import { parseRequest } from "@/lib/kernel/input-issues";
import { subcommand, withPlant, type DataOptions } from "./data-options";

const formats = {
  text: traceText,
  json: (trace: Trace) => `${JSON.stringify(trace)}\n`,
  csv: traceCsv,
};

interface TraceOptions extends DataOptions, Omit<LotSearch, "lot"> {
  forward?: boolean;
  backward?: boolean;
  format: keyof typeof formats;
}

export const traceCommand = subcommand(
  "trace",
  "list every lot that some lots went into, or came from",
  "lotline trace 2 --material lactose --forward --format json",
)
  .argument("<lot...>", "a lot's name or supplier number")
  .addOption(new Option("--forward", "find where the lots went").conflicts("backward"))
  .option("--backward", "find where the lots came from")
  .option("--material <code>", "match only lots of this material")
  .addOption(
    new Option("--by <field>", "match names only, or every lot with the number").choices(
      matchKinds,
    ),
  )
  .addOption(
    new Option("--format <format>", "how to print it")
      .choices(Object.keys(formats))
      .default("text"),
  )
  .action(async (lot: string[], options: TraceOptions, command: Command) => {
    const { forward, backward, material, by, format } = options;
    if (!forward && !backward) command.error("error: give --forward or --backward");
    const direction = forward ? "forward" : "backward";
    const query = parseRequest(traceQuery, { lot, direction, material, by });

    await withPlant(options, async (plant) => {
      const wording = plant.wording();
      const trace = await traceLots(plant.database, query, wording);
      process.stdout.write(formats[format](trace, wording));
      for (const { message } of trace.warnings) {
        console.error(wording.text("genealogy.text.warning", { message }));
      }
    });
  });
