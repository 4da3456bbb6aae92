import { defineExtension } from "@/lib/engine/extension";
import { execute, refuseIfAny } from "@/lib/engine/steps";
import copyInstructions from "./sql/copy-instructions.sql";
import openItems from "./sql/open-items.sql";
import stampCopies from "./sql/stamp-copies.sql";

const copy = execute(copyInstructions, { onlyIf: "operation.code" });
const refuseOpenItems = refuseIfAny(openItems, "instruction.items-open", {
  onlyIf: "operation.code",
});

export const runExtensions = [
  defineExtension({ types: ["run.begin"], steps: [copy] }),
  defineExtension({ types: ["run.end"], steps: [refuseOpenItems, execute(stampCopies)] }),
  defineExtension({ types: ["run.cancel"], steps: [execute(stampCopies)] }),
  // A run recorded whole has no entries, so it must not be a way round required items.
  defineExtension({ types: ["run.record"], steps: [copy, refuseOpenItems] }),
];
