import type { z } from "zod";
import type { Plant } from "@/lib/engine/plant";
import { toResult } from "@/lib/engine/results";
import { defineRoute } from "@/lib/http/route";
import type { Actor } from "@/lib/kernel/actor";
import { envelopeSchema } from "@/lib/kernel/envelope";
import type { Wording } from "@/lib/kernel/messages";
import type { CommandResult } from "@/lib/kernel/outcome";

export async function submitEnvelope(
  plant: Plant,
  actor: Actor,
  { commands, atomic }: z.output<typeof envelopeSchema>,
  wording: Wording,
): Promise<{ results: CommandResult[] }> {
  const outcomes = await plant.engine.submit(commands, { actor, atomic });
  const results = outcomes.map((outcome, index) => ({
    ...toResult(outcome, wording),
    // As the sender spelled it, upper case included.
    id: commands[index]?.id ?? outcome.id,
    // The id of a tablet's command in review cannot be applied from here.
    status: outcome.status === "applied" ? ("applied" as const) : ("refused" as const),
  }));
  return { results };
}

export const commandsRoute = defineRoute({
  method: "POST",
  path: "/api/commands",
  summary: "Applies commands in order, and answers each",
  access: "login",
  body: envelopeSchema,
  handle: ({ plant, actor, body, wording }) => submitEnvelope(plant, actor, body, wording),
});
