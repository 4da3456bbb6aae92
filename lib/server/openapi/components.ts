import type { z } from "zod";
import { jsonSchemaOf } from "@/lib/features/logs/catalogue";

export interface JsonSchema {
  properties?: Record<string, JsonSchema>;
  required?: string[];
  [keyword: string]: unknown;
}

export const pointerTo = (name: string): string => `#/components/schemas/${name}`;

/** A zod schema as JSON Schema, for the place in the document that `pointer` names. */
export function schemaAt(pointer: string, schema: z.ZodType): JsonSchema {
  return rebased(jsonSchemaOf(schema), pointer, pointer) as JsonSchema;
}

/** Zod's references start at the nearest `$schema`, and OpenAPI's at the document. */
function rebased(value: unknown, pointer: string, base: string): unknown {
  if (Array.isArray(value)) return value.map((each, at) => rebased(each, `${pointer}/${at}`, base));
  if (typeof value !== "object" || value === null) return value;
  const { $schema, ...keywords } = value as JsonSchema;
  const root = $schema ? pointer : base;
  return Object.fromEntries(
    Object.entries(keywords).map(([key, each]) => [
      key,
      key === "$ref" && typeof each === "string"
        ? root + each.slice(1)
        : rebased(each, `${pointer}/${key}`, root),
    ]),
  );
}

/** `lot.remove-part` becomes `LotRemovePart`. */
export function pascalCase(text: string): string {
  const words = text.split(/[^a-z0-9]+/i);
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
}
