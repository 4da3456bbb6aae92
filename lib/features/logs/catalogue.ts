import { z } from "zod";
import type { Command } from "@/lib/engine/define";
import { defineRoute } from "@/lib/http/route";
import { may } from "@/lib/kernel/actor";
import type { Wording } from "@/lib/kernel/messages";
import { inWords } from "./in-words";
import type { CommandType, InputSchema } from "./schemas";

/** The message `commandNames.<type>`, or else the type spelled out. */
export function commandName(type: string, wording: Wording): string {
  const key = `commandNames.${type}`;
  const isWorded = /^[a-z-]+(\.[a-z0-9-]+)+$/.test(type) && wording.has(key);
  return isWorded ? wording.text(key) : inWords(type.replace(".", ": "));
}

export function needsSecret({ input, secrets = [] }: Command): boolean {
  if (!(input instanceof z.ZodObject)) return secrets.length > 0;
  return secrets.some((field) => input.shape[field]?.safeParse(undefined).success === false);
}

export function carriesSecret({ secrets = [] }: Command, input: unknown): boolean {
  return input instanceof Object && secrets.some((field) => field in input);
}

export function jsonSchemaOf(schema: z.core.$ZodType, within: z.core.$ZodType[] = []): InputSchema {
  return z.toJSONSchema(schema, {
    io: "input",
    unrepresentable: "any",
    // A list whose length is checked before its items says what they are only after the pipe.
    override({ zodSchema, jsonSchema }) {
      const after = zodSchema instanceof z.ZodPipe && zodSchema.out;
      if (jsonSchema.type === "array" && after instanceof z.ZodArray && !within.includes(after)) {
        jsonSchema.items = jsonSchemaOf(after.element, [...within, after]);
      }
    },
  });
}

function describe(command: Command, wording: Wording): CommandType {
  const { type, version, secrets = [] } = command;
  const schema = jsonSchemaOf(command.input);
  const open = Object.entries(schema.properties ?? {}).filter(([name]) => !secrets.includes(name));
  return {
    type,
    version,
    name: commandName(type, wording),
    schema: schema.properties ? { ...schema, properties: Object.fromEntries(open) } : schema,
    needsSecret: needsSecret(command),
  };
}

export const commandTypesRoute = defineRoute({
  method: "GET",
  path: "/api/command-types",
  summary: "Lists the commands that the caller may send, with the JSON Schema of each input",
  access: "login",
  handle: ({ plant, actor, wording }) => ({
    types: [...plant.engine.commands.values()]
      .filter(({ internal, right }) => !internal && (right === null || may(actor, right)))
      .map((command) => describe(command, wording))
      .sort((a, b) => a.name.localeCompare(b.name) || b.version - a.version),
  }),
});
