import { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { execute, fetchOne, refuseIfAny } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { textSchema } from "@/lib/kernel/names";
import { auditChange, editing } from "../master-data/steps";
import { alertIdSchema, recipientsSchema } from "./schemas";
import acknowledge from "./sql/acknowledge.sql";
import notOpen from "./sql/not-open.sql";
import raiseAlertSql from "./sql/raise-alert.sql";
import readRecipients from "./sql/read-recipients.sql";
import saveRecipients from "./sql/save-recipients.sql";
import { topics, topicsOf } from "./topics";

export const raise = defineCommand({
  type: "alert.raise",
  right: null,
  internal: true,
  input: z.strictObject({
    kind: z.string(),
    topic: z.enum(topics),
    subject: z.string(),
    facts: z.record(z.string(), z.unknown()).optional(),
  }),
  parameters: { kind: "text", topic: "text", subject: "text", facts: "jsonb" },
  bind: (input) => input,
  steps: [execute(raiseAlertSql)],
});

export const acknowledgeAlert = defineCommand({
  type: "alert.acknowledge",
  right: null,
  input: z.strictObject({ id: alertIdSchema, note: textSchema }),
  parameters: { alert_id: "bigint", topics: rows({ name: "text" }) },
  bind: ({ id }, actor) => ({ alert_id: id, topics: topicsOf(actor).map((name) => ({ name })) }),
  steps: [refuseIfAny(notOpen, "alert.not-open"), execute(acknowledge)],
});

export const setRecipients = defineCommand({
  type: "alert.set-recipients",
  right: "people.manage",
  input: recipientsSchema,
  parameters: { key: "text", recipients: rows({ topic: "text", address: "text" }) },
  bind: (input) => ({
    key: "mail",
    recipients: topics.flatMap((topic) => input[topic].map((address) => ({ topic, address }))),
  }),
  locks: () => editing("alert-recipients"),
  steps: [
    fetchOne("current", readRecipients, { record: "jsonb" }),
    execute(saveRecipients),
    auditChange(readRecipients, "alert-recipients", "key"),
  ],
  changes: "change.entries",
});
