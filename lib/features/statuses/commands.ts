import { defineCommand } from "@/lib/engine/define";
import { defineExtension, type Extension } from "@/lib/engine/extension";
import { constant, execute, fetch, refuseIfAny } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { findLots, onListedLots, refColumns, refRow } from "../lots/steps/find";
import { auditChange, editing, guardVersion } from "../master-data/steps";
import { guardedTypes } from "./replica";
import { blockable, forceInput, machineInput, transitionInput } from "./schemas";
import applyChange from "./sql/apply-change.sql";
import blockedLots from "./sql/blocked-lots.sql";
import changeProblems from "./sql/change-problems.sql";
import inheritState from "./sql/inherit-state.sql";
import machineProblems from "./sql/machine-problems.sql";
import planChange from "./sql/plan-change.sql";
import readMachine from "./sql/read-machine.sql";
import saveMachine from "./sql/save-machine.sql";

export const defineMachine = defineCommand({
  type: "status.define",
  right: "plant.define",
  input: machineInput,
  parameters: {
    name: "text",
    definition: "jsonb",
    materials: rows({ code: "text" }),
    version: "integer",
  },
  bind: ({ name, materials, version, ...definition }) => ({
    name,
    version,
    definition,
    materials: materials.map((code) => ({ code })),
  }),
  locks: () => editing("state machine"),
  steps: [
    guardVersion(readMachine, "name"),
    refuseIfAny(machineProblems, ["material.unknown", "status.material-taken", "status.in-use"]),
    execute(saveMachine),
    auditChange(readMachine, "state machine", "name"),
  ],
  changes: "change.entries",
  output: { name: "name", version: "saved.version" },
});

const changesStatus = {
  parameters: { refs: rows(refColumns), verb: "text", forced: "text", reason: "text" },
  ...onListedLots,
  steps: [
    findLots("found", "refs"),
    fetch("planned", planChange, {
      lot_id: "uuid",
      name: "text",
      machine: "text",
      old_status: "text",
      new_status: "text",
    }),
    refuseIfAny(changeProblems, ["status.no-machine", "status.unknown", "status.no-transition"]),
    execute(applyChange, { keepCount: "changed" }),
  ],
  output: { lots: "changed" },
} as const;

export const transitionLots = defineCommand({
  ...changesStatus,
  type: "status.change",
  right: "statuses.change",
  input: transitionInput,
  bind: ({ lots, verb, reason }) => ({ refs: lots.map(refRow), verb, reason }),
});

export const forceStatus = defineCommand({
  ...changesStatus,
  type: "status.force",
  right: "statuses.force",
  input: forceInput,
  bind: ({ lots, status, reason }) => ({ refs: lots.map(refRow), forced: status, reason }),
});

export const statusExtensions: Extension[] = [
  ...blockable.map((behaviour) =>
    defineExtension({
      types: guardedTypes[behaviour],
      steps: [
        refuseIfAny(blockedLots, "status.blocked", {
          with: { behaviour: constant(behaviour) },
          onlyIf: "draws",
        }),
      ],
    }),
  ),
  defineExtension({ types: ["lot.split"], steps: [execute(inheritState)] }),
];
