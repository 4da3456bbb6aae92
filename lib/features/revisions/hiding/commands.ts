import { defineCommand, type Command } from "@/lib/engine/define";
import { execute, fetchOne, refuseIfAny } from "@/lib/engine/steps";
import { lockingEquipment } from "../../equipment/steps";
import { auditChange, editing, guardVersion } from "../../master-data/steps";
import findHideable from "../sql/find-hideable.sql";
import hidingProblems from "../sql/hiding-problems.sql";
import readHiding from "../sql/read-hiding.sql";
import saveHiding from "../sql/save-hiding.sql";
import unknownHideable from "../sql/unknown-hideable.sql";
import { hidingInput } from "./schemas";

// Records of these kinds need one another, so none may change while one is hidden or restored.
const lockedKinds = ["class", "equipment", "material", "operation", "unit"];

function hiding(type: string, hides: boolean): Command {
  return defineCommand({
    type,
    right: "plant.define",
    input: hidingInput,
    parameters: { kind: "text", code: "text", version: "integer", hides: "boolean" },
    bind: (input) => ({ ...input, hides }),
    locks: ({ kind, code }) => [
      ...lockedKinds.flatMap(editing),
      lockingEquipment(kind === "equipment" ? [code] : []),
    ],
    steps: [
      fetchOne("target", findHideable, { key: "text", name: "text" }),
      refuseIfAny(unknownHideable, "record.unknown"),
      guardVersion(readHiding, "code"),
      refuseIfAny(hidingProblems, ["record.running", "record.needed", "record.needs-hidden"]),
      execute(saveHiding),
      auditChange(readHiding, "visibility", "target.key"),
    ],
    changes: "change.entries",
    output: { name: "target.name" },
  });
}

export const hideRecord = hiding("record.hide", true);
export const restoreRecord = hiding("record.restore", false);
