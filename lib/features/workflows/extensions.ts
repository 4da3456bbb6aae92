import { defineExtension, type Extension } from "@/lib/engine/extension";
import { configured, execute, fetch, fetchOne, refuseIfAny } from "@/lib/engine/steps";
import findJoining from "./sql/find-joining.sql";
import findSources from "./sql/find-sources.sql";
import joiningProblems from "./sql/joining-problems.sql";
import laterProgress from "./sql/later-progress.sql";
import mixedSources from "./sql/mixed-sources.sql";
import parentProgress from "./sql/parent-progress.sql";
import planFreed from "./sql/plan-freed.sql";
import planInherited from "./sql/plan-inherited.sql";
import planJoined from "./sql/plan-joined.sql";
import restampProgress from "./sql/restamp-progress.sql";
import restoreProgress from "./sql/restore-progress.sql";
import subjectsInUse from "./sql/subjects-in-use.sql";
import {
  creatingTypes,
  freeingTypes,
  placeColumns,
  regroupingTypes,
  runTypes,
  saveProgress,
} from "./steps";

const onlyIf = "in_use.workflows";
const restockingTypes = [
  "lot.adjust",
  "lot.return",
  "lot.scrap",
  "lot.terminate",
  "lot.ship",
  "lot.remove-part",
  "run.correct",
  "command.reverse",
];

/** The one statement that a plant without workflows, orders and work messages pays. */
const lookingUpUse = defineExtension({
  types: [
    ...runTypes,
    ...creatingTypes,
    ...regroupingTypes,
    ...freeingTypes,
    ...restockingTypes,
    "lot.associate",
    "workflow.place",
  ],
  steps: [
    fetchOne("in_use", subjectsInUse, {
      workflows: "boolean",
      orders: "boolean",
      messages: "boolean",
    }),
  ],
});

const regrouping = defineExtension({
  types: regroupingTypes,
  steps: configured({ phase: "execute", onlyIf: "flow_sources.workflow" }, [
    fetch(
      "flow_sources",
      findSources,
      { lot_id: "uuid", holder_id: "uuid", ...placeColumns },
      { onlyIf },
    ),
    refuseIfAny(mixedSources, "workflow.mixed"),
    saveProgress(planInherited),
  ]),
});

const joining = defineExtension({
  types: ["lot.associate"],
  steps: [
    fetchOne("leader", parentProgress, { holder_id: "uuid", ...placeColumns }, { onlyIf }),
    configured({ onlyIf: "leader.holder_id" }, [
      fetch("followers", findJoining, { lot_id: "uuid", ...placeColumns }),
      refuseIfAny(joiningProblems, "workflow.step-differs"),
      saveProgress(planJoined),
    ]),
  ],
});

const freeing = defineExtension({
  types: freeingTypes,
  steps: saveProgress(planFreed, { onlyIf }),
});

const reversing = defineExtension({
  types: ["command.reverse"],
  steps: [refuseIfAny(laterProgress, "workflow.moved-on"), execute(restoreProgress, { onlyIf })],
});

const restocking = defineExtension({
  types: restockingTypes,
  steps: [execute(restampProgress, { onlyIf })],
});

export const extensions: Extension[] = [
  lookingUpUse,
  regrouping,
  joining,
  freeing,
  reversing,
  restocking,
];
