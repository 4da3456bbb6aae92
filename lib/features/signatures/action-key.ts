import { fold } from "@/lib/kernel/names";
import type { Action } from "./schemas";

/** Equal for two actions on one part of a run, of which only the later can be meant. */
export function runActionKey({ type, input }: Pick<Action, "type" | "input">): string | undefined {
  const { run, instruction, item } = input;
  if (type === "run.end") return fold(`${type} ${String(run)}`);
  const isEntry = type === "instruction.confirm" || type === "instruction.correct";
  return isEntry ? fold(`entry ${String(run)} ${String(instruction)} ${String(item)}`) : undefined;
}
