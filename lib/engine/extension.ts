import { z } from "zod";
import { inPhaseOrder, type Command, type LockClaim } from "./define";
import { withPhases, type Steps } from "./steps";
import type { Parameters, Values } from "./values";

/**
 * What one feature adds to another's commands, so that the other need not know of it. Its steps run
 * after the command's own steps of the same phase, and can read all that those keep.
 */
export interface Extension<
  Shape extends z.ZodRawShape = z.ZodRawShape,
  Declared extends Parameters = Parameters,
> {
  /** The commands that it extends: by type, or every one that passes a test. */
  types: readonly string[] | ((command: Command) => boolean);
  /** More input fields. They must be optional, or old senders would be refused. */
  input?: Shape;
  parameters?: Declared;
  bind?(input: NoInfer<z.output<z.ZodObject<Shape>>>, command: Command): NoInfer<Values<Declared>>;
  locks?(input: NoInfer<z.output<z.ZodObject<Shape>>>): LockClaim[];
  steps: Steps;
  output?: Record<string, string>;
  constraints?: Record<string, string>;
}

export function defineExtension<Shape extends z.ZodRawShape, const Declared extends Parameters>(
  extension: Extension<Shape, Declared>,
): Extension {
  return extension as Extension;
}

export function extended(command: Command, extensions: readonly Extension[]): Command {
  return extensions
    .filter(({ types }) =>
      typeof types === "function" ? types(command) : types.includes(command.type),
    )
    .reduce(extend, command);
}

function extend(command: Command, extension: Extension): Command {
  return {
    ...command,
    input: extension.input ? withFields(command, extension.input) : command.input,
    parameters: { ...command.parameters, ...extension.parameters },
    bind: async (input: Record<string, unknown>, actor) => ({
      ...(await command.bind(input, actor)),
      ...extension.bind?.(input, command),
    }),
    locks: (input: Record<string, unknown>) => [
      ...(command.locks?.(input) ?? []),
      ...(extension.locks?.(input) ?? []),
    ],
    steps: inPhaseOrder([...command.steps, ...withPhases(extension.steps, "validate")]),
    output: { ...command.output, ...extension.output },
    constraints: { ...command.constraints, ...extension.constraints },
  };
}

function withFields({ type, input }: Command, fields: z.ZodRawShape): z.ZodType {
  if (input instanceof z.ZodObject) return input.safeExtend(fields);
  throw new Error(`The input of ${type} is not an object schema, so it cannot take more fields`);
}
