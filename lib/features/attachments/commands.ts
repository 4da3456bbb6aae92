import { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { execute, fetchOne, refuseIfAny } from "@/lib/engine/steps";
import { fileFields, fileParameters, storeFile } from "./files";
import { uploadSchema } from "./schemas";
import attachProblems from "./sql/attach-problems.sql";
import findRecord from "./sql/find-record.sql";
import insertAttachment from "./sql/insert-attachment.sql";

/** Sent by the upload route, which has checked the record's rights and worked out the digest. */
export const addAttachment = defineCommand({
  type: "attachment.add",
  right: null,
  internal: true,
  input: uploadSchema.extend({ type: z.string(), ...fileFields }),
  parameters: {
    kind: "text",
    record: "text",
    name: "text",
    type: "text",
    replaces: "uuid",
    ...fileParameters,
  },
  secrets: ["content"],
  bind: (input) => input,
  steps: [
    fetchOne("owner", findRecord, { key: "text" }),
    refuseIfAny(attachProblems, [
      "attachment.no-record",
      "attachment.unknown",
      "attachment.replaced",
    ]),
    storeFile,
    execute(insertAttachment),
  ],
  constraints: { attachments_replaced_once: "attachment.replaced" },
  output: { id: "command.id", name: "name" },
});
