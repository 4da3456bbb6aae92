import { readFile, stat } from "node:fs/promises";
import { submitEnvelope } from "@/lib/features/commands/submit";
import { consoleActor } from "@/lib/kernel/actor";
import { envelopeSchema } from "@/lib/kernel/envelope";
import { errorText, Problem } from "@/lib/kernel/errors";
import { parseRequest } from "@/lib/kernel/input-issues";
import { parseJson } from "@/lib/kernel/json";
import { limits } from "@/lib/kernel/limits";
import { subcommand, withPlant, type DataOptions } from "./data-options";

export const submitCommand = subcommand(
  "submit",
  "send a JSON file of commands, as POST /api/commands takes them",
  "lotline submit receipts.json",
)
  .argument("<file>", 'a file of the form {"commands": [{"id", "type", "input"}]}')
  .action(async (file: string, options: DataOptions) => {
    const envelope = parseRequest(envelopeSchema, parseJson(await readLimited(file)));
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

async function readLimited(file: string): Promise<Buffer> {
  const unreadable = (error: unknown): never => {
    throw new Problem("file.unreadable", { file, reason: errorText(error) });
  };
  if ((await stat(file).catch(unreadable)).size > limits.requestBytes) {
    throw new Problem("request.too-large", { limit: limits.requestBytes });
  }
  return readFile(file).catch(unreadable);
}
