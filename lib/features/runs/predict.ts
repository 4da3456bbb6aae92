import { fold } from "@/lib/kernel/names";
import { definePredictor, put, Refused, refuseIf, type View } from "@/lib/sync/replica";
import { equipmentNamed, equipmentTable } from "../equipment/replica";
import { afterDraws, lotChange, newLot, requireLot, type DrawLine } from "../lots/predict";
import type { Lot } from "../lots/schemas";
import { operationKey, operationTable, type Operation, type Slot } from "../operations/replica";
import { convertOrRefuse } from "../units/predict";
import { runTable, type RunLot, type RunRow } from "./replica";
import { beginInput, cancelInput, endInput, type EndInput } from "./schemas";
import { misfit, slotProblem } from "./slot-rules";

export const predictBegin = definePredictor({
  type: "run.begin",
  right: "runs.perform",
  input: beginInput,
  async predict(input, view, { time, authorName }) {
    const station = await equipmentNamed(view, input.equipment);
    if (!station) throw new Refused("equipment.unknown", { path: input.equipment });
    const { path } = station;

    const versions = await view.find(operationTable, "code", fold(input.operation));
    const operation = versions.find(({ version, isCurrent }) =>
      input.version === undefined ? isCurrent : version === input.version,
    );
    if (!operation) {
      const version = input.version ?? null;
      throw new Refused("operation.unknown", { operation: input.operation, version });
    }
    if (!operation.equipment.includes(station.id)) {
      throw new Refused("operation.wrong-equipment", { operation: operation.name, path });
    }
    const open = await view.find(runTable, "open", station.id);
    if (open[0] && open.length >= station.capacity) {
      throw new Refused("equipment.busy", { path, operation: open[0].name, who: open[0].begunBy });
    }

    const run: RunRow = {
      id: input.run,
      operation: operation.code,
      version: operation.version,
      name: operation.name,
      equipment: station.id,
      status: "open",
      beganAt: time,
      endedAt: null,
      begunBy: authorName,
      endedBy: null,
      lots: [],
    };
    return {
      changes: [put(runTable, run)],
      summary: { operation: operation.name, equipment: station.name },
    };
  },
});

/** A tablet names its outputs' ids itself. Rework needs lots that a tablet may not hold. */
export const tabletEndInput = endInput.refine(
  ({ outputs }) => outputs.every(({ id, rework }) => id !== undefined && !rework),
  { path: ["outputs"], message: "each needs an id, and none can be rework" },
);

export const predictEnd = definePredictor({
  type: "run.end",
  right: "runs.perform",
  input: tabletEndInput,
  async predict(input, view, { time, authorName }) {
    const run = await requireOpenRun(view, input.run);
    const operation = await view.get(operationTable, operationKey(run.operation, run.version));
    if (!operation)
      throw new Refused("operation.unknown", { operation: run.name, version: run.version });
    refuseIf(slotProblem(operation, { input: input.inputs, output: input.outputs }));

    const draws = await drawsOf(view, operation, input);
    const drawn = afterDraws(draws);
    for (const { lot, slot } of draws) {
      const place =
        slot.location === null ? undefined : await view.get(equipmentTable, slot.location);
      refuseIf(misfit(lot, slot, place?.path));
    }
    const worked = await workedLots(view, input);
    const made = await outputsOf(view, operation, run, input, time);

    const inputs = draws.map(({ lot, slot, quantity }) => runLot({ ...lot, quantity }, slot));
    const outputs = made.map(({ lot, slot }) => runLot(lot, slot));
    const lots = [...inputs, ...outputs, ...worked.map(workedRunLot)];
    return {
      changes: [
        ...[...drawn, ...made.map(({ lot }) => lot)].map(lotChange),
        put(runTable, { ...run, status: "ended", endedAt: time, endedBy: authorName, lots }),
      ],
      summary: {
        operation: run.name,
        inputs: listed(inputs),
        outputs: listed([...outputs, ...worked]),
      },
    };
  },
});

export const predictCancel = definePredictor({
  type: "run.cancel",
  right: "runs.perform",
  input: cancelInput,
  async predict(input, view) {
    const run = await requireOpenRun(view, input.run);
    return {
      changes: [{ table: runTable.name, key: run.id, value: null }],
      summary: { operation: run.name },
    };
  },
});

async function requireOpenRun(view: View, id: string): Promise<RunRow> {
  const run = await view.get(runTable, id);
  if (!run) throw new Refused("run.unknown");
  const { status, endedBy: who } = run;
  if (status !== "open") throw new Refused("run.not-open", { status, who });
  return run;
}

function slotNamed({ slots }: Operation, name: string): Slot {
  return slots.find((slot) => slot.name === name) as Slot;
}

async function drawsOf(
  view: View,
  operation: Operation,
  { inputs }: EndInput,
): Promise<(DrawLine & { slot: Slot })[]> {
  const draws = [];
  for (const line of inputs) {
    const slot = slotNamed(operation, line.slot);
    const lot = await requireLot(view, line.lot);
    const unit = lot.unit ?? slot.unit;
    const quantity = await convertOrRefuse(view, lot.name, line.quantity, slot.unit, unit);
    draws.push({ lot, slot, quantity });
  }
  return draws;
}

async function workedLots(view: View, { lots = [] }: EndInput): Promise<Lot[]> {
  const worked = [];
  for (const ref of lots) {
    const lot = await requireLot(view, ref);
    if (lot.status === "hold") throw new Refused("lot.on-hold", { name: lot.name });
    worked.push(lot);
  }
  return worked;
}

function workedRunLot({ id, name, material }: Lot): RunLot {
  return { id, name, material, role: "output", slot: null, quantity: null, unit: null };
}

async function outputsOf(
  view: View,
  operation: Operation,
  run: RunRow,
  { outputs }: EndInput,
  time: string,
): Promise<{ lot: Lot; slot: Slot }[]> {
  const made: { lot: Lot; slot: Slot }[] = [];
  const names = new Set<string>();
  for (const { id = "", name, quantity, expires, slot: slotName } of outputs) {
    if (names.has(fold(name))) throw new Refused("lot.name-taken", { name });
    names.add(fold(name));
    const slot = slotNamed(operation, slotName);
    const [material, unit] = [slot.material ?? "", slot.unit];
    const place = await view.get(equipmentTable, slot.location ?? run.equipment);
    const status = slot.kind === "scrap" ? "scrapped" : "complete";
    const arrival = { id, name, material, quantity, unit, expires, place, status } as const;
    made.push({ lot: await newLot(view, { ...arrival, origin: "made" }, time), slot });
  }
  return made;
}

function runLot({ id, name, material, quantity, unit }: Lot, slot: Slot): RunLot {
  const amount = { quantity: quantity ?? "0", unit: unit ?? slot.unit };
  return { id, name, material, role: slot.role, slot: slot.name, ...amount };
}

function listed(lots: Pick<RunLot, "name" | "quantity" | "unit">[]): string {
  const entries = lots.map(({ name, quantity, unit }) =>
    unit === null ? name : `${name} (${quantity} ${unit})`,
  );
  return entries.join(", ") || "–";
}
