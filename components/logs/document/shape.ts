import type { InputSchema } from "@/lib/features/logs/schemas";

export type Group = Record<string, unknown>;

export function isGroup(value: unknown): value is Group {
  return value instanceof Object && !Array.isArray(value);
}

export function asSchema(part: unknown): InputSchema {
  return isGroup(part) ? part : {};
}

/** The shapes that a field may take, with references followed and "or null" left out. */
export function alternatives(schema: InputSchema, root: InputSchema): InputSchema[] {
  if (schema.$ref) {
    const target = schema.$ref === "#" ? root : root.$defs?.[schema.$ref.replace("#/$defs/", "")];
    return alternatives(asSchema(target), root);
  }
  const options = schema.anyOf ?? schema.oneOf;
  if (options) return options.flatMap((option) => alternatives(asSchema(option), root));
  const types = [schema.type].flat().filter((type) => type !== "null");
  return types.map((type) => ({ ...schema, type }));
}

export function typeOf(value: unknown): InputSchema["type"] {
  if (Array.isArray(value)) return "array";
  if (isGroup(value)) return "object";
  if (typeof value === "boolean") return "boolean";
  return typeof value === "number" ? "number" : "string";
}

/**
 * The option that a value fits best. A logged document may fit none, and is then shown as it is,
 * so that nothing is sent that was not in sight.
 */
export function shapeFor(value: unknown, options: readonly InputSchema[]): InputSchema {
  const isNested = (type: unknown): boolean => type === "object" || type === "array";
  const type = typeOf(value);
  const fitting = options.filter((option) =>
    value == null || isNested(type)
      ? value == null || option.type === type
      : !isNested(option.type),
  );
  const fit = (option: InputSchema): number =>
    Object.entries(isGroup(value) ? value : {}).filter(([name, cell]) => {
      const field = option.properties?.[name];
      return field !== undefined && [undefined, cell].includes(asSchema(field).const);
    }).length;
  const [best = { type }] = fitting.toSorted((a, b) => fit(b) - fit(a));
  return best.type ? best : { ...best, type };
}

/** What a new field starts as. Required lists get a first row, ready to fill. */
export function blank(schema: InputSchema, root: InputSchema): unknown {
  const [shape = {}] = alternatives(schema, root);
  if (shape.const !== undefined) return shape.const;
  if (shape.type === "array") return [blank(asSchema(shape.items), root)];
  if (shape.type === "boolean") return false;
  if (shape.type !== "object") return undefined;
  const required = Object.entries(shape.properties ?? {}).filter(([name]) =>
    shape.required?.includes(name),
  );
  return Object.fromEntries(required.map(([name, field]) => [name, blank(asSchema(field), root)]));
}
