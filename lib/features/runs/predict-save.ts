import { compare, sum, type Quantity } from "@/lib/kernel/quantity";
import { put, Refused, refuseIf, type Effect, type View } from "@/lib/sync/replica";
import { lotChange, requireLot } from "../lots/predict";
import { openStock } from "../lots/predict-stock";
import { lotTable } from "../lots/replica";
import type { Lot } from "../lots/schemas";
import { fitted, type FittedSlot } from "../operations/fit";
import { operationKey, operationTable } from "../operations/replica";
import { planCrew, planSteps } from "./predict-crew";
import { postInputs } from "./predict-inputs";
import { postOutputs } from "./predict-outputs";
import { planInputs, planOutputs, type Save } from "./predict-uses";
import { runTable, type RunLot, type RunRow, type RunUse } from "./replica";
import { lineProblem, slotProblem } from "./slot-rules";

/** An Update or an End. It checks in the server's order, so that both give the same refusal. */
export async function predictSave(
  command: Omit<Save, "slotNamed" | "steps" | "operation">,
): Promise<Effect> {
  const { view, run, input, isEnd, time, authorName } = command;
  const operation = await view.get(operationTable, operationKey(run.operation, run.version));
  if (!operation)
    throw new Refused("operation.unknown", { operation: run.name, version: run.version });
  refuseIf(lineProblem(operation, input));

  const slots = new Map<string, FittedSlot>();
  for (const slot of operation.slots) slots.set(slot.name, await fitted(view, slot));
  const steps = planSteps(command, operation);
  const save: Save = {
    ...command,
    operation,
    steps,
    slotNamed: (name) => slots.get(name) as FittedSlot,
  };

  const outputs = planOutputs(save);
  const inputs = await planInputs(save, outputs);
  const kept = [...inputs, ...outputs].filter(({ isRemoved }) => !isRemoved);
  if (isEnd)
    refuseIf(
      slotProblem(
        operation,
        kept.map(({ use }) => use),
      ),
    );
  const crew = await planCrew(save, operation);

  const stock = openStock(view);
  await postInputs(save, stock, inputs);
  const worked = await workedLots(save);
  await postOutputs(save, stock, inputs, outputs);

  const uses = kept.map(({ use, closes }) => (closes ? { ...use, endedAt: time } : use));
  const lots = [...uses.map(runLot), ...worked];
  const ending =
    isEnd &&
    ({ status: "ended", endedAt: time, endedBy: authorName, uses: [] } satisfies Partial<RunRow>);
  const named = uses.filter(({ role, within }) => role === "input" || !within).map(runLot);
  return {
    changes: [
      ...[...stock.changed.values()].map(lotChange),
      put(runTable, { ...run, lots, steps, crew, uses, ...ending }),
    ],
    summary: {
      operation: run.name,
      inputs: listed(named.filter(({ role }) => role === "input")),
      outputs: listed([...named.filter(({ role }) => role === "output"), ...worked]),
    },
  };
}

/** The run as an Update or an End leaves it, for the predictors that extend those. */
export function savedRun({ changes }: Effect): RunRow {
  return changes.findLast(({ table }) => table === runTable.name)?.value as RunRow;
}

/** Lots that a save both draws more from and adds to, so that their stock need not fall. */
export async function reworkedInputs(view: View, effect: Effect): Promise<Lot[]> {
  const after = savedRun(effect) as RunRow | undefined;
  const before = after && (await view.get(runTable, after.id));
  if (!before) return [];
  const made = new Set(after.lots.filter(({ role }) => role === "output").map(({ id }) => id));
  const used = after.lots.filter(({ role, id }) => role === "input" && made.has(id));
  const taken = ({ lots }: RunRow, id: string): Quantity =>
    sum(lots.map((lot) => (lot.role === "input" && lot.id === id && lot.quantity) || "0"));
  const drawn: Lot[] = [];
  for (const { id } of used) {
    const lot = compare(taken(after, id), taken(before, id)) > 0 && (await view.get(lotTable, id));
    if (lot) drawn.push(lot);
  }
  return drawn;
}

async function workedLots({ view, input }: Save): Promise<RunLot[]> {
  const worked: RunLot[] = [];
  for (const ref of input.lots ?? []) {
    const { id, name, material, status } = await requireLot(view, ref);
    if (status === "hold") throw new Refused("lot.on-hold", { name });
    worked.push({ id, name, material, role: "output", slot: null, quantity: null, unit: null });
  }
  return worked;
}

function runLot({ id, name, material, role, slot, stock, unit, isContainer }: RunUse): RunLot {
  const isParent = isContainer && role === "output";
  return {
    id,
    name,
    material,
    role,
    slot,
    quantity: isParent ? null : stock,
    unit: isParent ? null : unit,
  };
}

function listed(lots: RunLot[]): string {
  const entries = lots.map(({ name, quantity, unit }) =>
    unit === null ? name : `${name} (${quantity} ${unit})`,
  );
  return entries.join(", ") || "–";
}
