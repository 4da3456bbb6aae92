import type { Command } from "@/lib/engine/define";
import { commandName } from "@/lib/features/logs/catalogue";
import { envelopeSchema } from "@/lib/kernel/envelope";
import type { Wording } from "@/lib/kernel/messages";
import { pascalCase, pointerTo, schemaAt, type JsonSchema } from "./components";

/** A schema for each command, and `Commands`, the envelope that takes any of them. */
export function commandSchemas(
  commands: readonly Command[],
  wording: Wording,
): Record<string, JsonSchema> {
  const envelope = schemaAt(pointerTo("Commands"), envelopeSchema);
  const list = envelope.properties?.commands;
  const anyCommand = list?.items as JsonSchema;

  const named = commands
    .filter(({ internal }) => !internal)
    .map(({ type, version, right, input }): [string, JsonSchema] => {
      const name = `${pascalCase(type)}Command${version > 1 ? version : ""}`;
      const properties = {
        ...anyCommand.properties,
        type: { type: "string", const: type },
        version: { type: "integer", const: version },
        input: schemaAt(`${pointerTo(name)}/properties/input`, input),
      };
      const schema = {
        ...anyCommand,
        title: commandName(type, wording),
        description: right
          ? `Needs the right \`${right}\`.`
          : "Who may send it depends on its input.",
        properties,
        required: ["id", "type", "input", ...(version > 1 ? ["version"] : [])],
      };
      return [name, schema];
    });

  const items = { oneOf: named.map(([name]) => ({ $ref: pointerTo(name) })) };
  const properties = { ...envelope.properties, commands: { ...list, items } };
  return { Commands: { ...envelope, properties }, ...Object.fromEntries(named) };
}
