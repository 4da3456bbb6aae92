import type { ObjectType } from "../model/define";
import { described, listField } from "./type-definitions";

export function mutationDefinitions({ name, writing }: ObjectType): string {
  if (!writing) return "";
  const inputs = Object.entries(writing.inputs);
  const added = inputs.map(([key, { type, description }]) =>
    described(description, `${key}: ${type}`),
  );
  const patched = inputs
    .filter(([, { isFixed }]) => !isFixed)
    .map(([key, { type, description }]) =>
      described(description, `${key}: ${type.replace(/!$/, "")}`),
    );
  if (writing.enable) patched.push(described("False undoes a delete.", "disabled: Boolean"));
  const objects = name.replace(/^./, (first) => first.toLowerCase());

  return `
    input Add${name}Input { ${added.join("\n")} }
    "A field that is left out keeps its value."
    input ${name}Patch { ${patched.join("\n")} }
    input Update${name}Input { filter: ${name}Filter! set: ${name}Patch! }
    type ${name}Payload {
      "The objects, as they are afterwards."
      ${listField(objects, name)}
      "How many were added or matched."
      numUids: Int!
    }
    extend type Mutation {
      "Adds all or none. One that exists is refused."
      add${name}(input: [Add${name}Input!]!): ${name}Payload
      "Changes all that match, or none."
      update${name}(input: Update${name}Input!): ${name}Payload
      "Takes all that match out of use, or none. Nothing is erased."
      delete${name}(filter: ${name}Filter!): ${name}Payload
    }`;
}
