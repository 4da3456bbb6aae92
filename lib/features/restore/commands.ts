import { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { constant, execute, fetchOne, refuseIfAny, type Steps } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { tabletCode } from "@/lib/kernel/device";
import { limits } from "@/lib/kernel/limits";
import { idSchema } from "@/lib/kernel/names";
import { raiseAlert, settleAlerts } from "../alerts/raise";
import { causes, declareInput, signOffInput } from "./schemas";
import beginEpoch from "./sql/begin-epoch.sql";
import deliverWork from "./sql/deliver-work.sql";
import doubtItems from "./sql/doubt-items.sql";
import missingWork from "./sql/missing-work.sql";
import otherEpoch from "./sql/other-epoch.sql";
import passCounters from "./sql/pass-counters.sql";
import readmitDevice from "./sql/readmit-device.sql";
import signOffProblems from "./sql/sign-off-problems.sql";
import signOffSql from "./sql/sign-off.sql";
import skipSsccs from "./sql/skip-ssccs.sql";
import startAfresh from "./sql/start-afresh.sql";

const gap = { gap: constant(limits.numbersSkippedAtRestore) };

const finding = {
  epoch: "uuid",
  lost_epoch: "uuid",
  cause: "text",
  witness: "text",
  reason: "text",
} as const;

const newEpoch: Steps = [
  refuseIfAny(otherEpoch, "restore.noticed"),
  execute(beginEpoch),
  execute(doubtItems),
  fetchOne("fresh", startAfresh, { is_restamped: "boolean", counters: "integer" }, { with: gap }),
  execute(skipSsccs, { with: gap }),
  raiseAlert({ kind: "restored", topic: "security", subject: "cause" }),
];

export const declareRestore = defineCommand({
  type: "restore.declare",
  right: "restore.manage",
  input: declareInput,
  parameters: finding,
  bind: ({ reason }, actor) => ({ cause: "declared", witness: actor.name, reason }),
  steps: newEpoch,
});

export const noticeInput = z.strictObject({
  /** The epoch that was found wanting. If it has ended already, nothing happens. */
  epoch: idSchema.optional(),
  lostEpoch: idSchema.optional(),
  cause: z.enum(causes),
  witness: z.string().optional(),
});

export const noticeRestore = defineCommand({
  type: "restore.notice",
  right: null,
  internal: true,
  input: noticeInput,
  parameters: finding,
  bind: ({ lostEpoch, ...input }) => ({ ...input, lost_epoch: lostEpoch }),
  steps: newEpoch,
});

/** Its pairing may have been revoked in the time that was lost, so it comes back revoked. */
export const readmitTablet = defineCommand({
  type: "restore.readmit-tablet",
  right: null,
  internal: true,
  input: z.strictObject({ id: idSchema, name: z.string(), credentialHash: z.string() }),
  secrets: ["credentialHash", "credential_hash"],
  parameters: { device_id: "uuid", name: "text", tablet_code: "text", credential_hash: "text" },
  bind: ({ id, name, credentialHash }) => ({
    device_id: id,
    name,
    tablet_code: tabletCode(id),
    credential_hash: credentialHash,
  }),
  steps: [execute(readmitDevice)],
});

export const takeDelivery = defineCommand({
  type: "restore.take-delivery",
  right: null,
  internal: true,
  input: z.strictObject({
    device: idSchema,
    entries: z.int32(),
    counters: z.record(z.string(), z.number()),
  }),
  parameters: {
    device_id: "uuid",
    entries: "integer",
    seen: rows({ id: "integer", tick: "bigint" }),
  },
  bind: ({ device, entries, counters }) => ({
    device_id: device,
    entries,
    seen: Object.entries(counters).map(([id, tick]) => ({ id: Number(id), tick })),
  }),
  steps: [
    refuseIfAny(missingWork, "restore.send-again"),
    execute(deliverWork, { with: { seconds: constant(limits.restoreGatherSeconds) } }),
    fetchOne("passed", passCounters, { counters: "integer" }, { with: gap }),
  ],
});

export const signOff = defineCommand({
  type: "restore.sign-off",
  right: "restore.manage",
  input: signOffInput,
  parameters: { number: "integer", reason: "text" },
  bind: (input) => input,
  steps: [
    refuseIfAny(signOffProblems, ["restore.not-open", "restore.healing"]),
    execute(signOffSql),
    settleAlerts("restored"),
  ],
});
