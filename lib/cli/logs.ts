import { Option } from "commander";
import type { Plant } from "@/lib/engine/plant";
import { apply } from "@/lib/engine/results";
import { listEntries, logQuery, readEntry } from "@/lib/features/logs/entries";
import { logKinds, traceLevels, type LogDetail, type LogEntry } from "@/lib/features/logs/schemas";
import { consoleActor } from "@/lib/kernel/actor";
import { parseRequest } from "@/lib/kernel/input-issues";
import { subcommand, withPlant, type DataOptions } from "./data-options";

interface LogOptions extends DataOptions {
  kind?: string;
  level?: string;
  clear?: boolean;
  format: "text" | "json";
}

// Clearing takes a whole log, so a filter beside it would promise more than it does.
const filters = ["type", "command", "code", "actor", "search", "since", "until", "before", "limit"];

export const logsCommand = subcommand(
  "logs",
  "show or clear the error and trace logs, or set the trace level",
  "lotline logs --kind error --type lot.ship",
)
  .argument("[id]", "an entry's number or a command's id, to show it in full")
  .addOption(new Option("--kind <kind>", "only this log").choices(logKinds))
  .option("--type <type>", "only this command type")
  .option("--command <id>", "only this command")
  .option("--code <code>", "only this refusal code")
  .option("--actor <text>", "only senders with this in their name")
  .option("--search <text>", "only entries with this in their input or sender")
  .option("--since <time>", "from this date (UTC) or time")
  .option("--until <time>", "up to this date (UTC) or time")
  .option("--before <number>", "only entries older than this one")
  .option("--limit <count>", "how many to show (default: 100)")
  .addOption(
    new Option("--format <format>", "how to print").choices(["text", "json"]).default("text"),
  )
  .addOption(
    new Option("--level <level>", "set the trace level")
      .choices(traceLevels.map(String))
      .conflicts(filters),
  )
  .addOption(new Option("--clear", "empty both logs, or the one of --kind").conflicts(filters))
  .action((id: string | undefined, options: LogOptions) => {
    const { data, databaseUrl, level, clear, format, ...filter } = options;
    const isChange = level !== undefined || clear;
    if (isChange && id) logsCommand.error("error: --level and --clear do not take an entry");
    const query = parseRequest(logQuery, filter);

    return withPlant(options, async (plant) => {
      if (level !== undefined) await send(plant, "log.set-level", { level: Number(level) });
      if (clear) await send(plant, "log.clear", { kind: query.kind });
      if (isChange) return;

      if (id !== undefined) {
        const entry = await readEntry(plant, id, plant.wording());
        console.log(format === "json" ? JSON.stringify(entry, null, 2) : inFull(entry));
        return;
      }
      const page = await listEntries(plant, query, plant.wording());
      if (format === "json") return console.log(JSON.stringify(page, null, 2));
      for (const entry of page.entries) console.log(oneLine(entry));
      if (page.entries.length === 0) console.error(`No entries. The trace level is ${page.level}.`);
      if (page.next) console.error(`There are older entries: add --before ${page.next}.`);
    });
  });

async function send(plant: Plant, type: string, input: unknown): Promise<void> {
  const output = await apply(plant.engine, { type, input }, { actor: consoleActor });
  console.error(plant.wording().success(type, output));
}

/** A refused command's text is unchecked, so it must not break the line or steer the terminal. */
function oneLine({ id, time, kind, type, actor, status, step, message }: LogEntry): string {
  const outcome = step ? `${status} at ${step}` : status;
  return [id, time, kind, type, actor, outcome, message].join("  ").replace(/\p{Cc}/gu, " ");
}

function inFull(entry: LogDetail): string {
  const steps = entry.steps.flatMap(({ step, rows, ms, sql, parameters }, index) => [
    "",
    `${index + 1}. ${step}  rows: ${rows}  ms: ${ms}`,
    ...Object.entries(parameters ?? {}).map(
      ([name, value]) => `   :${name} = ${JSON.stringify(value)}`,
    ),
    ...(sql ? [sql.replace(/^/gm, "   ")] : []),
  ]);
  const input = JSON.stringify(entry.input, null, 2);
  return [oneLine(entry), `Command id: ${entry.commandId}`, `Input: ${input}`, ...steps].join("\n");
}
