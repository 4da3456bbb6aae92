import { defineExtension } from "@/lib/engine/extension";
import { configured, execute, fetch, fetchOne, refuseIfAny } from "@/lib/engine/steps";
import { placeHolds } from "../holds/steps";
import { runTypes } from "../workflows/steps";
import findLate from "./sql/find-late.sql";
import lateLotsToHold from "./sql/late-lots-to-hold.sql";
import recordOverruns from "./sql/record-overruns.sql";
import soonerTimers from "./sql/sooner-timers.sql";
import sumUpLate from "./sql/sum-up-late.sql";
import tooEarly from "./sql/too-early.sql";
import { confirmationField } from "./tablet";

const lateColumns = {
  lot_id: "uuid",
  is_worked: "boolean",
  step: "text",
  timer: "text",
  latest: "timestamptz",
  holds: "boolean",
} as const;

export const timingRuns = defineExtension({
  types: runTypes,
  steps: [
    refuseIfAny(tooEarly, "process-timer.too-early", { onlyIf: "passing" }),
    configured({ phase: "timers", onlyIf: "late" }, [
      fetch("late", findLate, lateColumns, { onlyIf: "passing" }),
      execute(recordOverruns),
      fetchOne("lateness", sumUpLate, { shown: "jsonb", hold_reason: "text" }),
      fetch("overdue", lateLotsToHold, { lot_id: "uuid" }, { onlyIf: "late.holds" }),
      placeHolds("timer_holds", {
        lots: "overdue",
        source: "manual",
        reason: "lateness.hold_reason",
      }),
    ]),
  ],
  output: { late: "lateness.shown" },
});

export const confirmingTimers = defineExtension({
  types: ["lot.associate"],
  input: confirmationField,
  parameters: { confirms_timers: "boolean" },
  bind: ({ confirmTimers = false }) => ({ confirms_timers: confirmTimers }),
  steps: [refuseIfAny(soonerTimers, "process-timer.unconfirmed", { onlyIf: "followers" })],
});
