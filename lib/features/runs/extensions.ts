import { defineExtension, type Extension } from "@/lib/engine/extension";
import { constant, execute, refuseIfAny } from "@/lib/engine/steps";
import { lockedForSignOff, lockedWhileActive } from "./locked-types";
import lockedOutputs from "./sql/locked-outputs.sql";
import reversalProblems from "./sql/reversal-problems.sql";
import reverseSave from "./sql/reverse-save.sql";

/** It looks at what the command wrote, so it covers the lots inside a container too. */
function lockingOutputs(type: string): Extension {
  return defineExtension({
    types: [type],
    steps: [
      refuseIfAny(lockedOutputs, ["run.lot-active", "run.lot-unsigned"], {
        phase: "execute",
        with: { guards_sign_off: constant(lockedForSignOff.includes(type)) },
      }),
    ],
  });
}

export const extensions: Extension[] = [
  ...lockedWhileActive.map(lockingOutputs),
  defineExtension({
    types: ["command.reverse"],
    steps: [
      refuseIfAny(reversalProblems, ["run.later-save", "run.cannot-reopen"], {
        onlyIf: "reversed.is_part_of_run",
      }),
      execute(reverseSave, { onlyIf: "reversed.activity_id" }),
    ],
  }),
];
