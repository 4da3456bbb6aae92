import { fold } from "@/lib/kernel/names";
import { sum, type Quantity } from "@/lib/kernel/quantity";
import type { PredictionContext, View } from "@/lib/sync/replica";
import { findLot, requireLot } from "../lots/predict";
import type { FittedSlot } from "../operations/fit";
import type { Operation } from "../operations/replica";
import type { RunRow, RunStep, RunUse } from "./replica";
import type { SaveInput } from "./schemas";
import { standInId, takesUnknownLots } from "./unchecked";

/** One Update or End, as its predictor sees it. */
export interface Save extends PredictionContext {
  view: View;
  run: RunRow;
  operation: Operation;
  input: SaveInput;
  isEnd: boolean;
  slotNamed(name: string): FittedSlot;
  steps: RunStep[];
}

/** A use as it will be, beside what is saved of it. The stock is worked out later. */
export interface Planned {
  use: RunUse;
  saved: RunUse | undefined;
  closes: boolean;
  isRemoved: boolean;
  /** An input whose lot the tablet need not hold. */
  isUnchecked?: boolean;
  /** The line that an output was sent on. A serial has its parent's. */
  line?: SaveInput["outputs"][number];
  /** Another line has the same name, or the saved lot has another. */
  problem?: "lot.name-taken" | "run.saved-name";
}

function newUse(
  { run, steps, time, slotNamed }: Save,
  fields: Pick<RunUse, "slot" | "id" | "name"> & Partial<RunUse>,
): RunUse {
  const { role, step, kind, finalStatus } = slotNamed(fields.slot);
  const earlier = run.uses.filter(({ slot }) => slot === fields.slot);
  const handover = earlier
    .map(({ endedAt }) => endedAt ?? time)
    .toSorted((a, b) => Date.parse(b) - Date.parse(a));
  return {
    role,
    material: null,
    use: 1,
    within: null,
    location: null,
    quantity: null,
    stock: "0",
    unit: null,
    isContainer: false,
    isRework: false,
    finalStatus: kind === "scrap" ? "scrapped" : finalStatus,
    beganAt: handover[0] ?? steps.find(({ name }) => name === step)?.beganAt ?? run.beganAt,
    endedAt: null,
    ...fields,
  };
}

function savedAs({ run, isEnd }: Save, role: RunUse["role"]): Planned[] {
  return run.uses
    .filter((use) => use.role === role)
    .map((saved) => ({
      use: { ...saved },
      saved,
      closes: isEnd && !saved.endedAt,
      isRemoved: false,
    }));
}

export function planOutputs(save: Save): Planned[] {
  const planned = savedAs(save, "output");
  const byId = new Map(planned.map((each) => [each.use.id, each]));
  const names = new Set<string>();
  for (const line of save.input.outputs) {
    const { slot, id: parent = "", serials, closed } = line;
    const own = {
      ...line,
      quantity: serials ? "0" : line.quantity,
      within: null,
      isContainer: !!serials,
    };
    const children = (serials ?? []).map((serial) => ({
      ...serial,
      quantity: "1",
      within: parent,
      isContainer: false,
    }));
    // All serials of a line begin together, and there may be thousands.
    const blank = newUse(save, { slot, id: "", name: "" });
    for (const { id = "", name = "", quantity = "0", within, isContainer } of [own, ...children]) {
      let entry = byId.get(id);
      if (!entry) {
        const use = { ...blank, id, name, within, isContainer, isRework: line.rework };
        planned.push((entry = { use, saved: undefined, closes: save.isEnd, isRemoved: false }));
      }
      const { use } = entry;
      if (names.has(fold(name))) entry.problem = "lot.name-taken";
      else if (fold(use.name) !== fold(name) || use.slot !== slot || use.within !== within) {
        entry.problem = "run.saved-name";
      }
      names.add(fold(name));
      use.quantity = sum([quantity]);
      entry.line = line;
    }
    for (const entry of closed ? planned : []) {
      if ((entry.use.within ?? entry.use.id) === parent) entry.closes = !entry.use.endedAt;
    }
  }
  return planned;
}

/** A lot that is sent unchecked is taken on trust if the tablet does not hold it. */
async function inputLot(
  { view, operation, slotNamed }: Save,
  { lot: ref, slot, unchecked }: SaveInput["inputs"][number],
): Promise<Pick<RunUse, "id" | "name" | "material" | "unit" | "isContainer">> {
  // With an id, the server has already shown the lot to this tablet.
  const isAllowed = unchecked && (typeof ref !== "string" || takesUnknownLots(operation));
  if (!isAllowed || (await findLot(view, ref))) return requireLot(view, ref);
  const { id, name = id } = typeof ref === "string" ? { id: standInId(ref), name: ref } : ref;
  const { material, unit } = slotNamed(slot);
  return { id, name, material, unit, isContainer: false };
}

export async function planInputs(save: Save, outputs: Planned[]): Promise<Planned[]> {
  const keyOf = (use: Pick<RunUse, "slot" | "id" | "use" | "within">): string =>
    [use.slot, use.id, use.use, use.within].join("\n");
  const saved = savedAs(save, "input");
  const planned = new Map(saved.map((each) => [keyOf(each.use), each]));
  // A lot that the run has emptied is no longer on the tablet.
  const known = new Map(
    saved.flatMap(
      ({ use }) =>
        [
          [`#${use.id}`, use],
          [`=${fold(use.name)}`, use],
        ] as const,
    ),
  );
  const outputIds = new Map(outputs.map(({ use }) => [fold(use.name), use.id]));
  const sent = new Map<string, Quantity[]>();

  for (const line of save.input.inputs) {
    const { lot: ref, slot, use: turn, into, quantity, closed, removed } = line;
    const lot =
      known.get(typeof ref === "string" ? `=${fold(ref)}` : `#${ref.id}`) ??
      (await inputLot(save, line));
    const { id, name, material, unit, isContainer } = lot;
    const within = (into && outputIds.get(fold(into))) || null;
    const key = keyOf({ slot, id, use: turn, within });
    const entry = planned.get(key) ?? {
      use: newUse(save, { slot, id, name, material, unit, isContainer, within, use: turn }),
      saved: undefined,
      closes: save.isEnd,
      isRemoved: false,
    };
    planned.set(key, entry);
    if (quantity !== undefined) {
      // Two lines for one use are two parts of its total.
      const parts = [...(sent.get(key) ?? []), quantity];
      sent.set(key, parts);
      entry.use.quantity = sum(parts);
    }
    entry.closes ||= closed && !entry.use.endedAt;
    entry.isRemoved ||= removed;
    entry.isUnchecked ||= line.unchecked;
    if (entry.isRemoved) entry.use.quantity = "0";
  }
  return [...planned.values()].filter(({ saved, isRemoved }) => saved || !isRemoved);
}
