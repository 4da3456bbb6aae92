import type { Operation, Slot } from "@/lib/features/operations/replica";
import type { RunRow } from "@/lib/features/runs/replica";
import type { SentSave } from "@/lib/features/runs/schemas";
import { isStandIn, standInId } from "@/lib/features/runs/unchecked";
import type { Quantity } from "@/lib/kernel/quantity";

export interface Named {
  id: string;
  name: string;
}

/** One lot's time in one input slot. Its quantity is in the slot's unit. */
export interface InputLine {
  slot: string;
  lot: Named;
  /** 2 once the slot has come back to this lot. */
  use: number;
  /** The id of the serial that this part goes into. */
  into: string | null;
  quantity: Quantity | null;
  /** It takes whatever its linked slots leave to be filled, until the operator enters an amount. */
  follows?: boolean;
  closed?: boolean;
  removed?: boolean;
  /** The tablet did not hold the lot. If the server did not show it either, its id is a stand-in. */
  unchecked?: boolean;
}

export interface OutputLine extends Named {
  slot: string;
  quantity: Quantity | null;
  material?: string;
  /** An equipment id. */
  location?: string;
  serials?: Named[];
  /** It adds to the existing lot with this id. */
  rework?: boolean;
  closed?: boolean;
  /** What its name was worked out from, so that this happens once for each. */
  namedFor?: string;
  isTyped?: boolean;
}

/** What the operator has entered for an open run. It outlives an Update, in case that is refused. */
export interface RunDraft {
  inputs: InputLine[];
  outputs: OutputLine[];
  /** A login or an equipment id, by slot. */
  crew?: Record<string, string | null>;
  /** Worked on, and not consumed. */
  lots?: Named[];
  order?: string;
  nextStep?: string;
  /** The lot or order that the run was begun for has been entered. */
  isSeeded?: boolean;
}

export type EditDraft = (change: (draft: RunDraft) => RunDraft) => void;
export type SentRun = SentSave & Pick<RunDraft, "order" | "nextStep">;

export function inputKey({ slot, lot, use, into }: InputLine): string {
  return [slot, lot.id, use, into].join("\n");
}

/** A lot that is known by name alone is the same as any of that name. */
export function isSameLot(a: Named, b: Named): boolean {
  const isByName = isStandIn(a.id) || isStandIn(b.id);
  return isByName ? standInId(a.name) === standInId(b.name) : a.id === b.id;
}

function blankOutput(slot: Slot, quantity: Quantity | null = null): OutputLine {
  const serials = slot.source === "sublots" ? [] : undefined;
  return { slot: slot.name, id: crypto.randomUUID(), name: "", quantity, serials };
}

export function withOpenOutputs(draft: RunDraft, { slots }: Operation): RunDraft {
  const lacking = slots.filter(
    ({ name, role }) =>
      role === "output" && draft.outputs.every(({ slot, closed }) => slot !== name || closed),
  );
  return { ...draft, outputs: [...draft.outputs, ...lacking.map((slot) => blankOutput(slot))] };
}

function savedLines({ uses }: RunRow): Pick<RunDraft, "inputs" | "outputs"> {
  const made = uses.filter(({ role }) => role === "output");
  return {
    inputs: uses
      .filter(({ role }) => role === "input")
      .map(({ slot, id, name, use, within, quantity, endedAt }) => ({
        slot,
        lot: { id, name },
        use,
        into: within,
        quantity,
        closed: endedAt !== null,
        unchecked: isStandIn(id) || undefined,
      })),
    outputs: made
      .filter(({ within }) => within === null)
      .map(({ slot, id, name, quantity, material, location, isContainer, isRework, endedAt }) => ({
        slot,
        id,
        name,
        quantity,
        material: material ?? undefined,
        location: location ?? undefined,
        rework: isRework,
        serials: isContainer
          ? made.filter(({ within }) => within === id).map(({ id, name }) => ({ id, name }))
          : undefined,
        closed: endedAt !== null,
      })),
  };
}

/** The draft with all that is saved, also by another tablet. What is saved as closed is final. */
export function withSaved(draft: RunDraft, run: RunRow): RunDraft {
  const saved = savedLines(run);
  const inputs = new Map(saved.inputs.map((line) => [inputKey(line), line]));
  for (const entered of draft.inputs) {
    // Once it is saved, a lot that was entered by name goes by the id that it was found under.
    const found = entered.unchecked && saved.inputs.find(({ lot }) => isSameLot(lot, entered.lot));
    const line = found ? { ...entered, lot: found.lot } : entered;
    const old = inputs.get(inputKey(line));
    if (old ? !old.closed : !line.removed) inputs.set(inputKey(line), line);
  }
  const outputs = new Map(saved.outputs.map((line) => [line.id, line]));
  for (const line of draft.outputs) {
    const old = outputs.get(line.id);
    const isBlank = !line.isTyped && !line.serials?.length && !line.closed;
    const isTaken = saved.outputs.some(
      ({ slot, id, closed }) =>
        slot === line.slot && !closed && !draft.outputs.some((own) => own.id === id),
    );
    if (old?.closed || (!old && isBlank && isTaken)) continue;
    const serials = [...(line.serials ?? []), ...(old?.serials ?? [])];
    const merged = new Map(serials.map((serial) => [serial.id, serial]));
    outputs.set(line.id, { ...line, serials: line.serials && [...merged.values()] });
  }
  return { ...draft, inputs: [...inputs.values()], outputs: [...outputs.values()] };
}

/** The run as it is saved, with an open line in each output slot. `kept` lends those their names. */
export function savedDraft(run: RunRow, { slots }: Operation, kept?: RunDraft): RunDraft {
  const { inputs, outputs } = savedLines(run);
  for (const slot of slots.filter(({ role }) => role === "output")) {
    const lines = outputs.filter((line) => line.slot === slot.name);
    if (lines.some(({ closed }) => !closed)) continue;
    const blank = blankOutput(slot, slot.optional || lines.length > 0 ? null : slot.quantity);
    const named = kept?.outputs.find(
      (line) => line.slot === slot.name && !line.isTyped && !lines.some(({ id }) => id === line.id),
    );
    outputs.push({ ...blank, name: named?.name ?? "", namedFor: named?.namedFor });
  }
  return { ...kept, inputs, outputs, crew: undefined };
}

/** The entries of an end that the server refused, so that they can be put right, not typed again. */
export function draftFrom(refused: SentRun, blank: RunDraft): RunDraft {
  const sent = refused.outputs.map((line) => ({
    ...(line as OutputLine),
    quantity: line.quantity ?? null,
    isTyped: true,
  }));
  const serials = sent.flatMap(({ serials = [] }) => serials);
  return {
    lots: refused.lots as RunDraft["lots"],
    order: refused.order,
    nextStep: refused.nextStep,
    isSeeded: true,
    crew: Object.fromEntries([
      ...(refused.people ?? []).map(({ slot, person }) => [slot, person]),
      ...(refused.resources ?? []).map(({ slot, equipment }) => [slot, equipment]),
    ]),
    inputs: refused.inputs.map((line) => ({
      ...line,
      lot:
        typeof line.lot === "string"
          ? { id: standInId(line.lot), name: line.lot }
          : (line.lot as Named),
      use: line.use ?? 1,
      into: serials.find(({ name }) => name === line.into)?.id ?? null,
      quantity: line.quantity ?? null,
    })),
    outputs: [
      ...sent,
      ...blank.outputs.filter(
        ({ slot }) => !sent.some((line) => line.slot === slot && !line.closed),
      ),
    ],
  };
}
