import { randomUUID } from "node:crypto";
import { z } from "zod";
import { isContention, isOutage } from "@/lib/db/faults";
import type { Outcome } from "@/lib/engine/batch";
import { commandKey } from "@/lib/engine/define";
import type { Plant } from "@/lib/engine/plant";
import { toResult } from "@/lib/engine/results";
import type { Actor } from "@/lib/kernel/actor";
import { errorText, Problem } from "@/lib/kernel/errors";
import type { Wording } from "@/lib/kernel/messages";
import { idSchema } from "@/lib/kernel/names";
import { carriesSecret } from "./catalogue";
import { readEntry, replayBar } from "./entries";
import type { ReplayResult, TracedStep } from "./schemas";

export const replayRequest = z.strictObject({
  apply: z.boolean().default(false),
  /** In place of the logged input. */
  input: z.unknown().optional(),
  /** The new command's id. A caller that chooses it can safely send the request again. */
  id: idSchema.optional(),
});

/** Sends a logged document as a new command from `actor`, who needs that command's right too. */
export async function replay(
  plant: Plant,
  actor: Actor,
  entryId: string,
  request: z.output<typeof replayRequest>,
  wording: Wording,
): Promise<ReplayResult> {
  const entry = await readEntry(plant, entryId, wording);
  const { type, version } = entry;
  const { id = randomUUID(), input = entry.input } = request;
  const bar = replayBar(plant, entry);
  if (bar) throw bar;
  const command = plant.engine.commands.get(commandKey(entry));
  if (command && carriesSecret(command, input)) {
    throw new Problem("replay.secret", { type }, { status: 422 });
  }
  if (id === entry.commandId) throw new Problem("replay.same-id", {}, { status: 422 });

  const dryRun = !request.apply;
  const outcomes = await plant.engine
    .submit([{ id, type, version, input }], { actor, dryRun })
    .catch((error: unknown) => {
      if (isOutage(error) || isContention(error)) throw error;
      throw new Problem("log.failed", { reason: errorText(error) }, { status: 422 });
    });
  const outcome = outcomes[0] as Outcome;
  return { ...toResult(outcome, wording), dryRun, steps: (outcome.trace ?? []) as TracedStep[] };
}
