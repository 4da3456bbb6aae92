import { refusal, type Refusal } from "@/lib/kernel/errors";
import { fold } from "@/lib/kernel/names";
import { definePredictor, put, Refused, type View } from "@/lib/sync/replica";
import { equipmentNamed } from "../equipment/replica";
import { equipmentOf } from "../operations/fit";
import { operationKey, operationTable, type Operation } from "../operations/replica";
import { predictSave } from "./predict-save";
import { runTable, type RunRow } from "./replica";
import { beginInput, cancelInput, endInput, updateInput, type SaveInput } from "./schemas";

async function operationToBegin(
  view: View,
  input: { operation: string; version?: number },
): Promise<Operation | undefined> {
  const versions = await view.find(operationTable, "code", fold(input.operation));
  return versions.find(({ version, isCurrent }) =>
    input.version === undefined ? isCurrent : version === input.version,
  );
}

export async function operationOfRun(view: View, id: string): Promise<Operation | undefined> {
  const run = await view.get(runTable, id);
  return run && view.get(operationTable, operationKey(run.operation, run.version));
}

function needsServer(operation: Operation | undefined): Refusal | undefined {
  if (!operation?.onlineOnly) return undefined;
  return refusal("operation.online-only", { operation: operation.name });
}

export const predictBegin = definePredictor({
  type: "run.begin",
  right: "runs.perform",
  input: beginInput,
  refusalOffline: async (input, view) => needsServer(await operationToBegin(view, input)),
  async predict(input, view, { time, authorName }) {
    const station = await equipmentNamed(view, input.equipment);
    if (!station) throw new Refused("equipment.unknown", { path: input.equipment });
    const { path } = station;

    const operation = await operationToBegin(view, input);
    if (!operation) {
      const version = input.version ?? null;
      throw new Refused("operation.unknown", { operation: input.operation, version });
    }
    if (!(await equipmentOf(view, operation)).has(station.id)) {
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
      steps: [],
      crew: [],
      uses: [],
    };
    return {
      changes: [put(runTable, run)],
      summary: { operation: operation.name, equipment: station.name },
    };
  },
});

/** A tablet identifies its outputs itself. */
function isIdentified({ outputs }: SaveInput): boolean {
  return outputs.every(({ id, name, serials = [] }) => id && name && serials.every(({ id }) => id));
}
const unidentified = {
  path: ["outputs"],
  message: "each needs an id and a name",
};

export const predictUpdate = definePredictor({
  type: "run.update",
  right: "runs.perform",
  input: updateInput.refine(isIdentified, unidentified),
  refusalOffline: async ({ run }, view) => needsServer(await operationOfRun(view, run)),
  async predict(input, view, context) {
    const run = await requireOpenRun(view, input.run);
    return predictSave({ ...context, view, run, input, isEnd: false });
  },
});

export const predictEnd = definePredictor({
  type: "run.end",
  right: "runs.perform",
  input: endInput.refine(isIdentified, unidentified),
  refusalOffline: async ({ run }, view) => needsServer(await operationOfRun(view, run)),
  async predict(input, view, context) {
    const run = await requireOpenRun(view, input.run);
    return predictSave({ ...context, view, run, input, isEnd: true });
  },
});

export const predictCancel = definePredictor({
  type: "run.cancel",
  right: "runs.perform",
  input: cancelInput,
  async predict(input, view) {
    const run = await requireOpenRun(view, input.run);
    if (run.uses.length > 0)
      throw new Refused("run.has-lots", ...run.uses.map(({ name }) => ({ name })));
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
