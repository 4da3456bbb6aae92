import { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { execute, fetchOne, refuseIfAny } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { idSchema } from "@/lib/kernel/names";
import { auditChange, editing, guardVersion } from "../master-data/steps";
import { markInUse } from "../workflows/steps";
import { messageInput } from "./schemas";
import findTarget from "./sql/find-target.sql";
import readMessage from "./sql/read-message.sql";
import retryMailSql from "./sql/retry-mail.sql";
import saveMessage from "./sql/save-message.sql";
import unknownTarget from "./sql/unknown-target.sql";

const targetColumns = {
  material: "text",
  order_code: "text",
  workflow: "text",
  step: "text",
} as const;

export const defineMessage = defineCommand({
  type: "message.define",
  right: "messages.manage",
  input: messageInput,
  parameters: {
    code: "text",
    text: "text",
    ...targetColumns,
    lot: "text",
    recipients: rows({ address: "text" }),
    hold: "boolean",
    record: "boolean",
    active: "boolean",
    version: "integer",
  },
  bind: (input) => ({
    ...input,
    order_code: input.order,
    recipients: [...new Set(input.mailTo)].map((address) => ({ address })),
  }),
  locks: () => editing("work-message"),
  steps: [
    guardVersion(readMessage, "code"),
    fetchOne("target", findTarget, { ...targetColumns, lot_id: "uuid" }),
    refuseIfAny(unknownTarget, [
      "material.unknown",
      "order.unknown",
      "lot.unknown",
      "workflow.unknown",
      "workflow.step-unknown",
    ]),
    execute(saveMessage),
    markInUse("messages"),
    auditChange(readMessage, "work-message", "code"),
  ],
  changes: "change.entries",
  output: { code: "code", version: "saved.version" },
});

/** Makes one unsent mail, or all of them, due now. */
export const retryMail = defineCommand({
  type: "mail.retry",
  right: "messages.manage",
  input: z.strictObject({ mail: idSchema.optional() }),
  parameters: { mail_id: "uuid" },
  bind: ({ mail }) => ({ mail_id: mail }),
  steps: [execute(retryMailSql, { keepCount: "retried" })],
  output: { count: "retried" },
});
