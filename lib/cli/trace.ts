import { json } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { Option, type Command } from "commander";
import { csvOf } from "@/lib/features/genealogy/csv";
import { traceQuery } from "@/lib/features/genealogy/routes";
import { matchKinds, type Trace, type TraceRequest } from "@/lib/features/genealogy/schemas";
import { traceText } from "@/lib/features/genealogy/text";
import { jsonOf, streamTrace, type TraceWriter } from "@/lib/features/genealogy/trace";
import { errorCode } from "@/lib/kernel/errors";
import { parseRequest } from "@/lib/kernel/input-issues";
import type { Wording } from "@/lib/kernel/messages";
import { subcommand, withPlant, type DataOptions } from "./data-options";

const formats = {
  // Aligned columns need every row before the first is printed.
  text: (wording: Wording): TraceWriter =>
    async function* (scope, warnings) {
      yield Buffer.from(traceText((await json(jsonOf(scope, warnings))) as Trace, wording));
    },
  json: (): TraceWriter => jsonOf,
  csv: (): TraceWriter => (scope) => csvOf(scope),
};

interface TraceOptions extends DataOptions, Omit<TraceRequest, "lot"> {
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
    new Option(
      "--by <field>",
      "match names only, or every lot with that number, shipment or order",
    ).choices(matchKinds),
  )
  .option("--as-of <time>", "use only what had been recorded by then, as in 2026-03-01T08:00:00Z")
  .option("--reversed", "also follow links that were reversed or corrected")
  .addOption(
    new Option("--format <format>", "how to print it")
      .choices(Object.keys(formats))
      .default("text"),
  )
  .action(async (lot: string[], options: TraceOptions, command: Command) => {
    const { forward, backward, material, by, asOf, format } = options;
    if (!forward && !backward) command.error("error: give --forward or --backward");
    const direction = forward ? "forward" : "backward";
    const reversed = options.reversed?.toString();
    const query = parseRequest(traceQuery, { lot, direction, material, by, asOf, reversed });

    await withPlant(options, async (plant) => {
      const wording = plant.wording();
      const write: TraceWriter = async function* (scope, warnings) {
        yield* formats[format](wording)(scope, warnings);
        for (const { message } of warnings) {
          console.error(wording.text("genealogy.text.warning", { message }));
        }
      };
      const chunks = streamTrace(plant.database, query, wording, write);
      await pipeline(chunks, process.stdout, { end: false }).catch((error: unknown) => {
        if (errorCode(error) !== "EPIPE") throw error;
      });
    });
  });
