import { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import type { Submission } from "@/lib/engine/submission";
import { textSchema } from "@/lib/kernel/names";

/** Carries an import's commands. Each keeps its own right, checks, guards and audit entry. */
export const importFiles = defineCommand({
  type: "files.import",
  right: null,
  internal: true,
  input: z.strictObject({
    files: z.array(textSchema),
    commands: z.custom<Submission[]>(Array.isArray),
  }),
  // They are stored once, as entries of their own.
  secrets: ["commands"],
  parameters: {},
  bind: () => ({}),
  steps: [],
  carries: { list: async ({ commands }) => commands.map((each) => ({ ...each, gathered: true })) },
});
