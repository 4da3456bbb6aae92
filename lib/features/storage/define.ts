import { defineCommand, type Lock } from "@/lib/engine/define";
import { execute, refuseIfAny } from "@/lib/engine/steps";
import { findEquipment } from "../equipment/steps";
import { auditChange, guardVersion } from "../master-data/steps";
import { storageInput } from "./schemas";
import lockModes from "./sql/lock-modes.sql";
import modeProblems from "./sql/mode-problems.sql";
import readMode from "./sql/read-mode.sql";
import saveMode from "./sql/save-mode.sql";

/** It waits for the stock commands in flight, so it comes before any lock that they might want. */
export const modeLock: Lock = { statement: lockModes, rank: 5 };

export const defineStorage = defineCommand({
  type: "storage.define",
  right: "plant.define",
  input: storageInput,
  parameters: { location: "text", mode: "text", blend_prefix: "text", version: "integer" },
  bind: (input) => ({ ...input, blend_prefix: input.blendPrefix }),
  locks: () => [{ lock: modeLock, keys: ["modes"] }],
  steps: [
    findEquipment("place", "location", "location.unknown"),
    guardVersion(readMode, "location"),
    refuseIfAny(modeProblems, ["storage.not-a-unit", "storage.not-empty"]),
    execute(saveMode),
    auditChange(readMode, "storage", "place.id"),
  ],
  constraints: { storage_modes_prefix: "storage.prefix-taken" },
  changes: "change.entries",
  output: { path: "place.path", mode: "mode", version: "saved.version" },
});
