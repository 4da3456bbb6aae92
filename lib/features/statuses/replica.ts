import { defineTable, type View } from "@/lib/sync/replica";
import type { Lot } from "../lots/schemas";
import type { Blockable, Machine, Status } from "./schemas";

/** The commands that each behaviour stops. */
export const guardedTypes: Record<Blockable, string[]> = {
  consumption: ["run.record", "run.update", "run.end", "lot.merge"],
  shipping: ["lot.ship"],
};

export const machineTable = defineTable<Machine>({
  name: "stateMachines",
  key: ({ name }) => name,
});

export const stateTable = defineTable<{ lotId: string; machine: string; status: string }>({
  name: "lotStates",
  key: ({ lotId }) => lotId,
});

export async function stateOf(
  view: View,
  lot: Pick<Lot, "id" | "material" | "isContainer">,
): Promise<{ machine: Machine; status: Status } | undefined> {
  const machines = await view.all(machineTable);
  const machine = machines.find(({ materials }) => materials.includes(lot.material ?? ""));
  if (!machine || lot.isContainer) return undefined;
  const stored = await view.get(stateTable, lot.id);
  const name = stored?.machine === machine.name ? stored.status : machine.initial;
  const status = machine.statuses.find((each) => each.name === name);
  return status && { machine, status };
}
