import { enumName, type Field, type ObjectType, type ScalarKind } from "../model/define";
import { comparisonDefinitions } from "./shared-definitions";

const scalarTypes: Record<ScalarKind, { output: string; filter: string }> = {
  text: { output: "String", filter: "StringFilter" },
  id: { output: "ID", filter: "IDFilter" },
  integer: { output: "Int", filter: "IntFilter" },
  decimal: { output: "Decimal", filter: "DecimalFilter" },
  boolean: { output: "Boolean", filter: "Boolean" },
  time: { output: "DateTime", filter: "DateTimeFilter" },
  date: { output: "Date", filter: "DateTimeFilter" },
  geo: { output: "Geo", filter: "GeoFilter" },
};

function typesOf({ kind }: Field): { output: string; filter: string } {
  if (typeof kind === "string") return scalarTypes[kind];
  return { output: kind.name, filter: `${kind.name}Filter` };
}

export function described(description: string | undefined, definition: string): string {
  return description ? `${JSON.stringify(description)} ${definition}` : definition;
}

export function listField(field: string, type: string): string {
  const args = `filter: ${type}Filter, order: ${type}Order, first: Int, offset: Int`;
  return `${field}(${args}): [${type}!]!`;
}

function outputType({ name, description, fields, relations = {} }: ObjectType): string {
  const own = Object.entries(fields).map(([key, field]) =>
    described(field.description, `${key}: ${typesOf(field).output}${field.required ? "!" : ""}`),
  );
  const related = Object.entries(relations).map(([key, { type, isList, description }]) =>
    described(
      description,
      isList ? listField(key, type) : `${key}(filter: ${type}Filter): ${type}`,
    ),
  );
  return described(description, `type ${name} { ${[...own, ...related].join("\n")} }`);
}

function filterType({ name, fields, relations = {} }: ObjectType): string {
  const own = Object.entries(fields).map(([key, field]) => `${key}: ${typesOf(field).filter}`);
  const related = Object.entries(relations).map(([key, { type, isList }]) =>
    described(isList ? "At least one matches." : undefined, `${key}: ${type}Filter`),
  );
  return `
    "Its conditions must all hold."
    input ${name}Filter {
      ${[...own, ...related].join("\n")}
      "All of these fields are set, and none is an empty list."
      has: [${name}HasFilter!]
      and: [${name}Filter!]
      "Alternatives to the other conditions here."
      or: [${name}Filter!]
      "It also matches objects that lack the field."
      not: ${name}Filter
    }
    enum ${name}HasFilter { ${Object.keys({ ...fields, ...relations }).join(" ")} }`;
}

function orderType({ name, fields }: ObjectType): string {
  const orderable = Object.keys(fields).filter((key) => fields[key]?.kind !== "geo");
  return `
    "Objects that lack the field come last."
    input ${name}Order { asc: ${name}Orderable desc: ${name}Orderable then: ${name}Order }
    enum ${name}Orderable { ${orderable.join(" ")} }`;
}

function queries({ name, right }: ObjectType): string {
  if (!right) return "";
  return `extend type Query {
    "Needs the right ${right}."
    ${listField(`query${name}`, name)}
    "Finds one by its id, in any case."
    get${name}(id: String!): ${name}
    aggregate${name}(filter: ${name}Filter): AggregateResult!
  }`;
}

export function typeDefinitions(type: ObjectType): string {
  return [outputType(type), filterType(type), orderType(type), queries(type)].join("\n");
}

export function enumDefinitions(types: readonly ObjectType[]): string[] {
  const kinds = types.flatMap(({ fields }) => Object.values(fields).map(({ kind }) => kind));
  return [...new Set(kinds)]
    .filter((kind) => typeof kind !== "string")
    .map(
      ({ name, values }) =>
        `enum ${name} { ${values.map(enumName).join(" ")} } ${comparisonDefinitions(name)}`,
    );
}
