import { refusal, type Refusal } from "@/lib/kernel/errors";
import { compare, Decimal, sum, type Quantity } from "@/lib/kernel/quantity";
import { expectedQuantity, sharesOf } from "../operations/quantities";
import type { Operation } from "../operations/replica";
import type { SaveInput } from "./schemas";

/** Why the input does not match the operation's slots and steps. */
export function lineProblem(operation: Operation, input: SaveInput): Refusal | undefined {
  const ofRole = (wanted: string) => operation.slots.filter(({ role }) => role === wanted);
  const lists = [
    { role: "input", lines: input.inputs, slots: ofRole("input") },
    { role: "output", lines: input.outputs, slots: ofRole("output") },
    { role: "person", lines: input.people, slots: operation.people },
    { role: "equipment", lines: input.resources, slots: operation.resources },
  ];
  for (const { role, lines, slots } of lists) {
    const stray = lines.find((line) => !slots.some(({ name }) => name === line.slot));
    if (stray) return refusal("slot.unknown", { slot: stray.slot, role });
  }
  for (const { slot, serials } of input.outputs) {
    const source = operation.slots.find(({ name }) => name === slot)?.source ?? null;
    if ((source === "sublots") !== (serials !== undefined)) {
      return refusal("slot.serials", { slot, source });
    }
  }
  const step = input.steps.find((sent) => !operation.steps.some(({ name }) => name === sent.name));
  return step && refusal("run.step-unknown", { slot: step.name });
}

/** Why a run of the operation cannot end with these uses. */
export function slotProblem(
  { slots }: Operation,
  uses: readonly { slot: string; quantity: Quantity | null }[],
): Refusal | undefined {
  const usesOf = (slot: string) => uses.filter((use) => use.slot === slot);
  const totalOf = (slot: string): Quantity =>
    sum(usesOf(slot).map(({ quantity }) => quantity ?? "0"));

  const missing = slots.filter(({ name, optional }) =>
    usesOf(name).length === 0 ? !optional : usesOf(name).some(({ quantity }) => quantity === null),
  );
  if (missing.length > 0) {
    return refusal("slot.missing", ...missing.map(({ name }) => ({ slot: name })));
  }
  for (const slot of slots.filter(({ name }) => usesOf(name).length > 0)) {
    const [total, expected] = [totalOf(slot.name), expectedQuantity(slot, totalOf)];
    if (expected !== null && compare(total, expected) !== 0) {
      return refusal("slot.quantity", { slot: slot.name, expected, total, unit: slot.unit });
    }
  }
  for (const { source, expected, total } of sharesOf(slots, totalOf)) {
    if (compare(total, expected) === 0) continue;
    const gap = Decimal(total).minus(expected).abs().toFixed();
    const side = compare(total, expected) < 0 ? "short" : "over";
    return refusal("slot.split", {
      slot: source.name,
      expected,
      total,
      unit: source.unit,
      gap,
      side,
    });
  }
  return undefined;
}
