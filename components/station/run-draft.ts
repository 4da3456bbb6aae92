import { expectedQuantity } from "@/lib/features/operations/quantities";
import type { Operation, Slot } from "@/lib/features/operations/replica";
import type { RunRow } from "@/lib/features/runs/replica";
import type { EndInput } from "@/lib/features/runs/schemas";
import { compare, subtract, sum, type Quantity } from "@/lib/kernel/quantity";

/** One lot in one slot. Its quantity is in the slot's unit. */
export interface InputLine {
  slot: string;
  lot: { id: string; name: string };
  quantity: Quantity | null;
}

export interface OutputLine {
  slot: string;
  name: string;
  quantity: Quantity | null;
}

/** What the operator has entered for an open run. */
export interface RunDraft {
  inputs: InputLine[];
  outputs: OutputLine[];
  /** Worked on, and not consumed. */
  lots?: InputLine["lot"][];
  order?: string;
  nextStep?: string;
  /** The lot or order that the run was begun for has been entered. */
  isSeeded?: boolean;
}

type SentEnd = EndInput & Pick<RunDraft, "order" | "nextStep">;

/** Letters and digits that are not mistaken for one another. */
const nameAlphabet = "23456789ABCDEFGHJKMNPQRSTUVWXYZ";

/** `JAM-261231-7KQ4`. The end comes from the run's id, so tablets need not agree on a counter. */
function suggestedName(run: RunRow, slot: Slot, index: number): string {
  const began = new Date(run.beganAt);
  const day = [began.getFullYear() % 100, began.getMonth() + 1, began.getDate()]
    .map((part) => String(part).padStart(2, "0"))
    .join("");
  const seed = Number.parseInt(run.id.slice(0, 8), 16) + index;
  const base = nameAlphabet.length;
  const tail = [3, 2, 1, 0].map((place) => nameAlphabet[Math.floor(seed / base ** place) % base]);
  return `${slot.prefix}-${day}-${tail.join("")}`;
}

export function blankDraft(run: RunRow, { slots }: Operation): RunDraft {
  const outputs = slots
    .filter(({ role }) => role === "output")
    .map((slot, index) => ({
      slot: slot.name,
      name: slot.prefix ? suggestedName(run, slot, index) : "",
      quantity: slot.optional ? null : slot.quantity,
    }));
  return { inputs: [], outputs };
}

/** The entries of an end that the server refused, so that they can be put right, not typed again. */
export function draftFrom(refused: SentEnd, blank: RunDraft): RunDraft {
  return {
    lots: refused.lots as RunDraft["lots"],
    order: refused.order,
    nextStep: refused.nextStep,
    isSeeded: true,
    inputs: refused.inputs as InputLine[],
    outputs: blank.outputs.map((line) => {
      const sent = refused.outputs.find(({ slot }) => slot === line.slot);
      return { ...line, name: sent?.name ?? line.name, quantity: sent?.quantity ?? null };
    }),
  };
}

function totalOf(draft: RunDraft, operation: Operation, name: string): Quantity {
  const slot = operation.slots.find((each) => each.name === name);
  if (slot?.role === "output") return outputQuantity(draft, operation, slot) ?? "0";
  return sum(draft.inputs.flatMap((line) => (line.slot === name ? (line.quantity ?? []) : [])));
}

/** What the operation sets a slot's total to. Null where the operator decides. */
export function requiredTotal(draft: RunDraft, operation: Operation, slot: Slot): Quantity | null {
  return expectedQuantity(slot, (name) => totalOf(draft, operation, name));
}

export function outputQuantity(draft: RunDraft, operation: Operation, slot: Slot): Quantity | null {
  const entered = draft.outputs.find((line) => line.slot === slot.name)?.quantity ?? null;
  return requiredTotal(draft, operation, slot) ?? entered;
}

/** What a slot still lacks of its required or usual total. Null if it has neither, or is full. */
export function stillWanted(draft: RunDraft, operation: Operation, slot: Slot): Quantity | null {
  const target = requiredTotal(draft, operation, slot) ?? slot.quantity;
  const rest = target && subtract(target, totalOf(draft, operation, slot.name));
  return rest && compare(rest, "0") > 0 ? rest : null;
}

export type Gap = "lot" | "quantity" | "name";

/** What is missing from each slot that keeps the run from ending. */
export function gapsIn(draft: RunDraft, operation: Operation): Map<string, Gap> {
  const gaps = new Map<string, Gap>();
  for (const slot of operation.slots) {
    const lines = draft.inputs.filter((line) => line.slot === slot.name);
    const output = draft.outputs.find((line) => line.slot === slot.name);
    if (!output) {
      if (lines.length === 0 && !slot.optional) gaps.set(slot.name, "lot");
      if (lines.some(({ quantity }) => quantity === null)) gaps.set(slot.name, "quantity");
    } else if (outputQuantity(draft, operation, slot) === null) {
      if (!slot.optional) gaps.set(slot.name, "quantity");
    } else if (output.name.trim() === "") gaps.set(slot.name, "name");
  }
  return gaps;
}

/** For a draft with no gaps. An optional output with no quantity is left out. */
export function endInputOf(draft: RunDraft, run: RunRow, operation: Operation): SentEnd {
  const { lots, order, nextStep } = draft;
  return {
    run: run.id,
    ...(lots && { lots }),
    ...(order && { order }),
    ...(nextStep && { nextStep }),
    inputs: draft.inputs.map((line) => ({ ...line, quantity: line.quantity ?? "" })),
    outputs: operation.slots.flatMap((slot) => {
      const line = draft.outputs.find((each) => each.slot === slot.name);
      const quantity = line ? outputQuantity(draft, operation, slot) : null;
      if (!line || quantity === null) return [];
      return { ...line, id: crypto.randomUUID(), quantity, rework: false };
    }),
  };
}
