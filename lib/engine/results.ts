import { randomUUID } from "node:crypto";
import { Problem } from "@/lib/kernel/errors";
import type { Wording } from "@/lib/kernel/messages";
import type { CommandResult } from "@/lib/kernel/outcome";
import type { Outcome } from "./batch";
import type { Engine, SubmitOptions } from "./engine";

export function toResult(outcome: Outcome, wording: Wording): CommandResult {
  const { id, type, status, output, refusal } = outcome;
  const error = refusal && wording.refusal(refusal);
  return { id, status, message: error?.message ?? wording.success(type, output), output, error };
}

/** Sends one command under a new id and gives its output. A refusal is thrown as a `Problem`. */
export async function apply<Output = Record<string, unknown>>(
  engine: Engine,
  command: { type: string; input: unknown },
  options: SubmitOptions,
): Promise<Output> {
  const [outcome] = await engine.submit([{ id: randomUUID(), ...command }], options);
  if (!outcome?.refusal) return outcome?.output as Output;
  const { code, rows, total } = outcome.refusal;
  const status = code === "forbidden" ? 403 : 422;
  throw new Problem(code, rows[0], { status, details: { rows, total } });
}
