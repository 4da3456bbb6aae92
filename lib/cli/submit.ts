import { submitEnvelope } from "@/lib/features/commands/submit";
import { consoleActor } from "@/lib/kernel/actor";
import { envelopeSchema } from "@/lib/kernel/envelope";
import { parseRequest } from "@/lib/kernel/input-issues";
import { subcommand, withPlant, type DataOptions } from "./data-options";
import { readJsonFile } from "./json-file";

export const submitCommand = subcommand(
  "submit",
  "send a JSON file of commands, as POST /api/commands takes them",
  "lotline submit receipts.json",
)
  .argument("<file>", 'a file of the form {"commands": [{"id", "type", "input"}]}')
  .action(async (file: string, options: DataOptions) => {
    const envelope = parseRequest(envelopeSchema, await readJsonFile(file));
    await withPlant(options, async (plant) => {
      const { results } = await submitEnvelope(plant, consoleActor, envelope, plant.wording());
      console.log(JSON.stringify({ results }, null, 2));
      results.forEach(({ error }, index) => {
        if (!error) return;
        console.error(`Command ${index + 1} was refused (${error.code}): ${error.message}`);
        process.exitCode = 1;
      });
    });
  });
