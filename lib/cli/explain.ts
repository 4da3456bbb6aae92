import { explain } from "@/lib/engine/explain";
import { Problem } from "@/lib/kernel/errors";
import { features } from "@/lib/server/features";
import { definitionsOf } from "@/lib/server/open-plant";
import { loadOwnModules } from "@/lib/server/own-commands/load";
import { dataLocation, subcommand, type DataOptions } from "./data-options";

export const explainCommand = subcommand(
  "explain",
  "print a command's phases, steps and SQL",
  "lotline explain lot.ship",
)
  .argument("[type]", "a command type; without it, all types are listed")
  .action(async (type: string | undefined, options: DataOptions) => {
    const own = await loadOwnModules(dataLocation(options).folder, features);
    const { commands } = definitionsOf([...features, ...own]);
    if (type === undefined) {
      console.log([...new Set(commands.map((command) => command.type))].sort().join("\n"));
      return;
    }
    const versions = commands.filter((command) => command.type === type);
    if (versions.length === 0) throw new Problem("explain.unknown-type", { type });
    console.log(versions.map(explain).join("\n\n"));
  });
