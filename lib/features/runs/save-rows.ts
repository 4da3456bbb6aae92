import type { LockClaim } from "@/lib/engine/define";
import { rows, type Values } from "@/lib/engine/values";
import { limits } from "@/lib/kernel/limits";
import { fold } from "@/lib/kernel/names";
import { lockingLots, refColumns, refRow } from "../lots/steps/find";
import type { SaveInput } from "./schemas";
import { runLock } from "./steps";

/** A serial is a row of its own, after its parent's. */
const outputColumns = {
  ...refColumns,
  slot: "text",
  quantity: "numeric",
  material: "text",
  location: "text",
  expires: "date",
  rework: "boolean",
  closes: "boolean",
  has_serials: "boolean",
  parent_position: "integer",
  is_repeated: "boolean",
} as const;

export const saveParameters = {
  run_id: "uuid",
  sent_inputs: rows({
    ...refColumns,
    slot: "text",
    quantity: "numeric",
    turn: "integer",
    into_position: "integer",
    closes: "boolean",
    removes: "boolean",
  }),
  sent_outputs: rows(outputColumns),
  sent_steps: rows({ name: "text", ends: "boolean" }),
  sent_crew: rows({ slot: "text", kind: "text", member: "text" }),
  worked_refs: rows(refColumns),
} as const;

function outputRows(outputs: SaveInput["outputs"]): Values<typeof outputColumns>[] {
  const flat: Values<typeof outputColumns>[] = [];
  for (const { serials, closed, ...output } of outputs) {
    const shared = { ...output, closes: closed };
    const quantity = serials ? "0" : output.quantity;
    const parent_position = flat.push({ ...shared, quantity, has_serials: serials !== undefined });
    for (const { id, name } of serials ?? []) {
      flat.push({ ...shared, id, name, quantity: "1", has_serials: false, parent_position });
    }
  }
  return flat;
}

export function bindSave(input: SaveInput): Values<typeof saveParameters> {
  const positions = new Map<string, number>();
  const sent_outputs = outputRows(input.outputs).map((row, index) => {
    if (!row.name) return row;
    const is_repeated = positions.has(fold(row.name));
    positions.set(fold(row.name), index + 1);
    return { ...row, is_repeated };
  });
  return {
    run_id: input.run,
    sent_outputs,
    sent_inputs: input.inputs.map(({ lot, slot, quantity, use, into, closed, removed }) => ({
      ...refRow(lot),
      slot,
      quantity,
      turn: use,
      into_position: into === undefined ? null : positions.get(fold(into)),
      closes: closed,
      removes: removed,
    })),
    sent_steps: input.steps.map(({ name, state }) => ({ name, ends: state === "ended" })),
    sent_crew: [
      ...input.people.map(({ slot, person }) => ({ slot, kind: "person", member: person })),
      ...input.resources.map(({ slot, equipment }) => ({
        slot,
        kind: "equipment",
        member: equipment,
      })),
    ],
    worked_refs: (input.lots ?? []).map(refRow),
  };
}

export function saveLocks({ run, inputs, outputs, lots = [] }: SaveInput): LockClaim[] {
  const made = outputs.flatMap(({ id, name }) => name ?? (id ? { id } : []));
  return [
    { lock: runLock, keys: [run] },
    lockingLots([...inputs.map(({ lot }) => lot), ...made, ...lots]),
  ];
}

export function isBulkSave({ inputs, outputs, lots = [] }: SaveInput): boolean {
  const serials = outputs.reduce((count, output) => count + (output.serials?.length ?? 0), 0);
  return inputs.length + outputs.length + serials + lots.length > limits.smallSetRows;
}
