import { readEntry } from "@/lib/features/logs/entries";
import { replay } from "@/lib/features/logs/replay";
import { consoleActor } from "@/lib/kernel/actor";
import { subcommand, withPlant, type DataOptions } from "./data-options";
import { readJsonFile } from "./json-file";

export const replayCommand = subcommand(
  "replay",
  "send a logged command again, as a dry run unless --apply is given",
  "lotline replay 42 --input corrected.json --apply",
)
  .argument("<id>", "a log entry's number, or a command's id")
  .option("--input <file>", "a JSON file with the input to send in place of the logged one")
  .option("--apply", "keep what it does")
  .action(async (id: string, options: DataOptions & { input?: string; apply?: boolean }) => {
    const { apply = false } = options;
    const input = options.input ? await readJsonFile(options.input) : undefined;
    await withPlant(options, async (plant) => {
      const wording = plant.wording();
      const { original } = await readEntry(plant, id, wording);
      const result = await replay(plant, consoleActor, id, { apply, input }, wording);
      console.log(JSON.stringify(result, null, 2));
      if (original !== "refused") console.error(wording.text(`replayWarning.${original}`));
      console.error(result.message);
      if (result.dryRun) console.error("This was a dry run: nothing was changed. Add --apply.");
      if (result.error) process.exitCode = 1;
    });
  });
