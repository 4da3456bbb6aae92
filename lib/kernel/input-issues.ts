import type { z } from "zod";
import { Problem, type Refusal } from "./errors";
import { limits } from "./limits";
import { storable } from "./names";

/** Says "is required" where zod would say "expected string, received undefined". */
export const parseOptions: z.core.ParseContext<z.core.$ZodIssue> = {
  error: (issue) => (issue.input === undefined ? "is required" : undefined),
};

export function invalidInput(error: z.ZodError): Refusal {
  const rows = error.issues.slice(0, limits.refusalRows).map((issue) => ({
    field: storable(fieldName(issue.path)),
    problem: storable(issue.message).slice(0, limits.textLength),
  }));
  return { code: "input.invalid", rows, total: error.issues.length };
}

function fieldName(path: readonly PropertyKey[]): string {
  const parts = path.map((part) => (typeof part === "number" ? `[${part}]` : `.${String(part)}`));
  return parts.join("").replace(/^\./, "") || "input";
}

/** For what surrounds commands: an envelope, a query string, a file. Throws a `Problem`. */
export function parseRequest<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const parsed = schema.safeParse(value, parseOptions);
  if (parsed.success) return parsed.data;
  const { rows, total } = invalidInput(parsed.error);
  const problems = rows.map(({ field, problem }) => `${field}: ${problem}.`).join(" ");
  throw new Problem("request.invalid", { problems }, { details: { rows, total } });
}
