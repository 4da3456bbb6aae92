import { z } from "zod";
import { limits } from "./limits";

/** The input is checked later, so that a bad one refuses only its own command. */
export const commandDocumentSchema = z.object({
  id: z.guid("expected a UUID"),
  type: z.string().max(limits.nameLength),
  version: z.int32().min(1).optional(),
  input: z.unknown().optional().default(null),
});

/** Strict, since a misspelt or misplaced `atomic` would otherwise let half a batch apply. */
export const envelopeSchema = z.strictObject({
  commands: z
    .array(commandDocumentSchema.strict())
    .max(limits.commandsPerRequest, `has more than the limit of ${limits.commandsPerRequest}`),
  atomic: z.boolean().default(false),
});
