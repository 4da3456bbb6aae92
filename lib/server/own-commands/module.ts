import { z } from "zod";
import type { Command } from "@/lib/engine/define";
import { builtInRoles, type BuiltInRole } from "@/lib/kernel/actor";
import { errorText, Problem } from "@/lib/kernel/errors";
import { invalidInput, parseOptions } from "@/lib/kernel/input-issues";
import type { Messages } from "@/lib/kernel/messages";

/** One file of the plant's commands folder. */
export interface OwnModule {
  file: string;
  commands: Command[];
  rights: Record<string, BuiltInRole[]>;
  messages: Messages;
}

export function brokenModule(file: string, cause: unknown): Problem {
  return new Problem("own-command.broken", { file, reason: errorText(cause) });
}

const functionSchema = z.custom((value) => typeof value === "function", "expected a function");
const messagesSchema: z.ZodType<Messages> = z.record(
  z.string().regex(/^[^.]+$/),
  z.union([z.string(), z.lazy(() => messagesSchema)], "expected text, nested by name with no dots"),
);

// Modules are plain JavaScript, so nothing else checks these. A command without a right would be
// open to everyone or no one.
const commandSchema = z.looseObject({
  type: z.string(),
  version: z.int32().min(1),
  right: z.string().min(1).nullable(),
  input: z.custom((value) => value instanceof z.ZodType, "expected a zod schema"),
  parameters: z.record(z.string(), z.unknown()),
  bind: functionSchema,
  locks: functionSchema.optional(),
  bulk: functionSchema.optional(),
  secrets: z.array(z.string()).optional(),
  steps: z.array(z.looseObject({ phase: z.string() })),
});

const exportsSchema = z.object({
  command: z.array(commandSchema),
  rights: z.record(z.string(), z.array(z.enum(builtInRoles))).default({}),
  messages: messagesSchema.default({}),
});

export function readModule(file: string, exported: Record<string, unknown>): OwnModule {
  const commands = [exported.default ?? []].flat() as Command[];
  if (commands.length === 0) {
    throw new Error("it needs “export default defineCommand(…)”, or a list of commands");
  }
  const parsed = exportsSchema.safeParse({ ...exported, command: commands }, parseOptions);
  if (!parsed.success) {
    const { rows } = invalidInput(parsed.error);
    throw new Error(rows.map(({ field, problem }) => `${field}: ${problem}`).join("; "));
  }
  return { file, commands, rights: parsed.data.rights, messages: parsed.data.messages };
}
