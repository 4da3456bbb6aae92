import { randomUUID } from "node:crypto";
import type { z } from "zod";
import type { Outcome } from "@/lib/engine/batch";
import { commandKey } from "@/lib/engine/define";
import type { Plant } from "@/lib/engine/plant";
import { may, type Actor } from "@/lib/kernel/actor";
import { Problem, refusal, type Refusal } from "@/lib/kernel/errors";
import { invalidInput, parseOptions } from "@/lib/kernel/input-issues";
import { carriesSecret, needsSecret } from "../logs/catalogue";
import { cancelTimer, createTimer } from "./commands";
import type { timerRequest } from "./schemas";

type TimerRequest = z.output<typeof timerRequest>;

/** Refuses now what could never run later. Nothing is stored first, so no password is either. */
export async function setTimer(
  plant: Plant,
  actor: Actor,
  { id = randomUUID(), ...input }: TimerRequest,
): Promise<Outcome> {
  const bar = whyNever(plant, actor, input.command);
  if (bar) throw asProblem(bar);
  const creation = { id, type: createTimer.type, input };
  const outcomes = await plant.engine.submit([creation], { actor, internal: true });
  const outcome = outcomes[0] as Outcome;
  if (outcome.refusal) throw asProblem(outcome.refusal);
  return outcome;
}

function whyNever(
  { engine }: Plant,
  actor: Actor,
  { type, version, input }: TimerRequest["command"],
): Refusal | undefined {
  const command = engine.commands.get(commandKey({ type, version }));
  if (!command || command.internal) return refusal("command.unknown-type", { type, version });
  if (type === cancelTimer.type) return refusal("timer.about-timers");
  if (command.right !== null && !may(actor, command.right)) {
    return refusal("forbidden", { right: command.right });
  }
  if (needsSecret(command) || carriesSecret(command, input)) return refusal("timer.secret");
  const parsed = command.input.safeParse(input, parseOptions);
  return parsed.success ? undefined : invalidInput(parsed.error);
}

function asProblem({ code, rows, total }: Refusal): Problem {
  const status = code === "forbidden" ? 403 : 422;
  return new Problem(code, rows[0], { status, details: { rows, total } });
}
