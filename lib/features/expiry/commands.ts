import { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { defineExtension } from "@/lib/engine/extension";
import { execute, fetchOne, refuseIfAny } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { dateSchema } from "@/lib/kernel/dates";
import { pathSchema } from "../equipment/schemas";
import { findEquipment } from "../equipment/steps";
import { lotsWithReasonInput } from "../lots/schemas";
import { findFamily, findLots, onListedLots, refColumns, refRow } from "../lots/steps/find";
import { timeZoneSchema } from "../reports/schemas";
import { usingTypes } from "./schemas";
import deviationProblems from "./sql/deviation-problems.sql";
import expiredLots from "./sql/expired-lots.sql";
import insertDeviations from "./sql/insert-deviations.sql";
import saveTimeZone from "./sql/save-time-zone.sql";
import timeZoneChange from "./sql/time-zone-change.sql";
import unknownTimeZone from "./sql/unknown-time-zone.sql";

export const refuseExpired = defineExtension({
  types: usingTypes,
  steps: [refuseIfAny(expiredLots, "lot.expired", { onlyIf: "draws" })],
});

export const allowExpired = defineCommand({
  type: "lot.allow-expired",
  right: "lots.allow-expired",
  input: lotsWithReasonInput.extend({ until: dateSchema }),
  parameters: { lots: rows(refColumns), until: "date", reason: "text" },
  bind: (input) => ({ ...input, lots: input.lots.map(refRow) }),
  ...onListedLots,
  steps: [
    findLots("found", "lots"),
    findFamily,
    refuseIfAny(deviationProblems, ["expiry.no-date", "expiry.too-early"]),
    execute(insertDeviations, { keepCount: "allowed" }),
  ],
  output: { lots: "allowed" },
});

export const setTimeZone = defineCommand({
  type: "site.set-time-zone",
  right: "plant.define",
  input: z.strictObject({ site: pathSchema.optional(), timeZone: timeZoneSchema.unwrap() }),
  parameters: { site: "text", time_zone: "text" },
  bind: ({ site, timeZone }) => ({ site, time_zone: timeZone }),
  steps: [
    findEquipment("place", "site"),
    refuseIfAny(unknownTimeZone, "expiry.unknown-time-zone"),
    fetchOne("audit", timeZoneChange, { changes: "jsonb" }),
    execute(saveTimeZone),
  ],
  changes: "audit.changes",
});
