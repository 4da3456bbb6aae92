import { expectedQuantity } from "@/lib/features/operations/quantities";
import type { Operation, Slot } from "@/lib/features/operations/replica";
import { crewSlots } from "@/lib/features/runs/predict-crew";
import type { RunRow, RunUse } from "@/lib/features/runs/replica";
import { isStandIn } from "@/lib/features/runs/unchecked";
import { compare, isZero, subtract, sum, type Quantity } from "@/lib/kernel/quantity";
import {
  inputKey,
  type InputLine,
  type OutputLine,
  type RunDraft,
  type SentRun,
} from "./run-draft";

interface Marks {
  saved: RunUse | undefined;
  /** It differs from what is saved. */
  isEdited: boolean;
}
export type InputEntry = InputLine & Marks;
export type OutputEntry = OutputLine & Marks;

/** A draft with its linked quantities worked out, and its edits marked. */
export interface RunSheet {
  inputs: InputEntry[];
  outputs: OutputEntry[];
  crew: Record<string, string | null>;
  hasEdits: boolean;
  totalOf(slot: string): Quantity;
}

type Line = InputLine | OutputLine;

const isSame = (a: Quantity | null, b: Quantity | null): boolean =>
  a && b ? compare(a, b) === 0 : a === b;

export function sheetOf(draft: RunDraft, run: RunRow, operation: Operation): RunSheet {
  const linesOf = (slot: string): Line[] =>
    [...draft.inputs.filter(({ removed }) => !removed), ...draft.outputs].filter(
      (line) => line.slot === slot,
    );
  const totalOf = (slot: string): Quantity =>
    sum(linesOf(slot).map((line) => quantityOf(line) ?? "0"));
  const entered = (line: Line): Quantity | null =>
    "serials" in line && line.serials ? String(line.serials.length) : line.quantity;

  /** A slot's last open line makes up what its source asks for. */
  function quantityOf(line: Line): Quantity | null {
    const slot = operation.slots.find(({ name }) => name === line.slot);
    if (!slot || line.closed || ("lot" in line && !line.follows)) return entered(line);
    const lines = linesOf(line.slot);
    const required = lines.at(-1) === line ? expectedQuantity(slot, totalOf) : null;
    if (required === null) return entered(line);
    const rest = subtract(required, sum(lines.slice(0, -1).map((other) => entered(other) ?? "0")));
    return compare(rest, "0") < 0 ? "0" : rest;
  }

  const savedInputs = new Map(
    run.uses.map((use) => [inputKey({ ...use, lot: use, into: use.within }), use]),
  );
  const savedOutputs = new Map(
    run.uses.filter(({ role }) => role === "output").map((use) => [use.id, use]),
  );
  const differs = (line: Line, quantity: Quantity | null, saved: RunUse): boolean =>
    !isSame(quantity, saved.quantity) || Boolean(line.closed) !== (saved.endedAt !== null);

  const inputs = draft.inputs.map((line) => {
    const [saved, quantity] = [savedInputs.get(inputKey(line)), quantityOf(line)];
    return {
      ...line,
      quantity,
      saved,
      isEdited: !saved || line.removed === true || differs(line, quantity, saved),
    };
  });
  const outputs = draft.outputs.map((line) => {
    const [saved, quantity] = [savedOutputs.get(line.id), quantityOf(line)];
    const isEdited = line.serials
      ? line.serials.some(({ id }) => !savedOutputs.has(id))
      : saved
        ? differs(line, quantity, saved)
        : !isZero(quantity ?? "0");
    return { ...line, quantity, saved, isEdited };
  });

  const savedCrew = crewSlots(operation).map(
    ({ name, member }) =>
      [name, run.crew.find(({ slot }) => slot === name)?.member ?? member] as const,
  );
  const crew = { ...Object.fromEntries(savedCrew), ...draft.crew };
  const hasEdits =
    [...inputs, ...outputs].some(({ isEdited }) => isEdited) ||
    savedCrew.some(([slot, member]) => crew[slot] !== member);
  return { inputs, outputs, crew, hasEdits, totalOf };
}

/** What a slot still lacks of its required or usual total. Null if it has neither, or is full. */
export function stillWanted({ totalOf }: RunSheet, slot: Slot): Quantity | null {
  const target = expectedQuantity(slot, totalOf) ?? slot.quantity;
  const rest = target && subtract(target, totalOf(slot.name));
  return rest && compare(rest, "0") > 0 ? rest : null;
}

export type Gap = "lot" | "quantity" | "name" | "serials" | "choice" | "crew";

/** The outputs that a save makes or keeps. An untouched line after a switch is left out. */
function outputsToSend({ outputs }: RunSheet, { slots }: Operation, isEnd: boolean): OutputEntry[] {
  return outputs.filter((line) => {
    if (line.saved ?? line.closed) return true;
    if (line.quantity === null || line.serials?.length === 0) return false;
    const isOnly = outputs.every((other) => other === line || other.slot !== line.slot);
    if (isEnd) return isOnly || !isZero(line.quantity);
    // Only an End can carry an input lot on under its own name.
    const { nameFrom } = slots.find(({ name }) => name === line.slot) ?? {};
    return !isZero(line.quantity) && !(nameFrom && line.namedFor === continuing(line.name));
  });
}

/** The `namedFor` of an output that carries on the input lot of this name. */
export function continuing(name: string): string {
  return `whole ${name}`;
}

function outputGap(line: OutputEntry, slot: Slot): Gap | undefined {
  if (line.saved) return undefined;
  if (line.quantity === null) return "quantity";
  if (line.serials?.length === 0) return "serials";
  if ([line, ...(line.serials ?? [])].some(({ name }) => name.trim() === "")) return "name";
  const isUnchosen =
    (slot.materialClass && !line.material) || (slot.locationClass && !line.location);
  return isUnchosen ? "choice" : undefined;
}

/** What is missing from each slot that keeps the run from being updated, or from ending. */
export function gapsIn(sheet: RunSheet, operation: Operation, isEnd: boolean): Map<string, Gap> {
  const gaps = new Map<string, Gap>();
  const sent = outputsToSend(sheet, operation, isEnd);
  for (const slot of operation.slots) {
    const inputs = sheet.inputs.filter((line) => line.slot === slot.name && !line.removed);
    const outputs = sent.filter((line) => line.slot === slot.name);
    const none = slot.role === "input" ? "lot" : slot.source === "sublots" ? "serials" : "quantity";
    const gap =
      (isEnd && !slot.optional && inputs.length + outputs.length === 0 && none) ||
      (inputs.some(({ quantity, closed }) => quantity === null && (isEnd || closed)) &&
        "quantity") ||
      outputs.map((line) => outputGap(line, slot)).find(Boolean);
    if (gap) gaps.set(slot.name, gap);
  }
  for (const { name, optional } of isEnd ? crewSlots(operation) : []) {
    if (!optional && !sheet.crew[name]) gaps.set(name, "crew");
  }
  return gaps;
}

/** The whole run, for a sheet with no gaps. The server posts only what differs. */
export function sentRun(
  sheet: RunSheet,
  run: RunRow,
  operation: Operation,
  isEnd: boolean,
): SentRun {
  const outputs = outputsToSend(sheet, operation, isEnd);
  const serialNames = new Map(
    outputs.flatMap(({ serials = [] }) => serials.map(({ id, name }) => [id, name])),
  );
  const crewOf = (slots: { name: string }[]) =>
    slots.map(({ name }) => [name, sheet.crew[name] ?? null] as const);
  return {
    run: run.id,
    inputs: sheet.inputs.map(({ slot, lot, use, into, quantity, closed, removed, unchecked }) => ({
      slot,
      lot: isStandIn(lot.id) ? lot.name : lot,
      unchecked,
      use,
      into: into
        ? (serialNames.get(into) ?? outputs.find(({ id }) => id === into)?.name)
        : undefined,
      quantity: removed ? "0" : (quantity ?? undefined),
      closed,
      removed,
    })),
    outputs: outputs.map(
      ({ slot, id, name, quantity, material, location, serials, rework, closed }) => ({
        slot,
        id,
        name,
        quantity: quantity ?? undefined,
        material,
        location,
        serials,
        rework,
        closed,
      }),
    ),
    people: crewOf(operation.people).map(([slot, person]) => ({ slot, person })),
    resources: crewOf(operation.resources).map(([slot, equipment]) => ({ slot, equipment })),
  };
}

/** The draft once a slot has let go of its lots, which keep the quantities that they have now. */
export function withSlotClosed(draft: RunDraft, sheet: RunSheet, slot: string): RunDraft {
  const close = <Each extends Line>(lines: Each[], entries: Line[]): Each[] =>
    lines.map((line, index) =>
      line.slot === slot
        ? { ...line, quantity: entries[index]?.quantity ?? null, closed: true }
        : line,
    );
  return {
    ...draft,
    inputs: close(draft.inputs, sheet.inputs),
    outputs: close(draft.outputs, sheet.outputs),
  };
}
