import { defineExtension, type Extension } from "@/lib/engine/extension";
import { constant, execute, type Step } from "@/lib/engine/steps";
import type { Parameters } from "@/lib/engine/values";
import type { idSchema } from "@/lib/kernel/names";
import { lockingEquipmentOfRun } from "../equipment/steps";
import countRunChangeSql from "./sql/count-run-change.sql";
import { checkAccess } from "./steps";

function countRunChange(equipmentId: string): Step {
  return execute(countRunChangeSql, { onlyIf: equipmentId, with: { equipment_id: equipmentId } });
}

/** A run that is under way can always be closed, whatever has become of its equipment. */
export const runExtensions: Extension[] = [
  defineExtension({
    types: ["run.begin", "run.record"],
    steps: [checkAccess("station.id", constant("run"))],
  }),
  defineExtension({ types: ["run.begin"], steps: [countRunChange("station.id")] }),
  defineExtension<{ run: typeof idSchema }, Parameters>({
    types: ["run.end", "run.cancel"],
    locks: ({ run }) => [lockingEquipmentOfRun(run)],
    steps: [countRunChange("run.equipment")],
  }),
];
