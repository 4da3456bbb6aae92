import type { z } from "zod";
import { Problem, type Refusal } from "./errors";
import { limits } from "./limits";
import { storable } from "./names";

/** Plain words for the commonest mistakes. Zod words the rest. */
export const parseOptions: z.core.ParseContext<z.core.$ZodIssue> = { error: plainProblem };

function plainProblem(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined) return "is required";
  // Null is not read as "left out": JSON writes NaN as null, and no quantity can mean a whole lot.
  if (issue.input === null) return "must not be null; give a value, or leave an optional field out";
  if (issue.code !== "unrecognized_keys") return undefined;
  return `has no field ${issue.keys.map((key) => `“${key}”`).join(" or ")}`;
}

/** `whole` names the value itself, for a problem that lies in no one field. */
export function invalidInput(error: z.ZodError, whole = "input"): Refusal {
  const rows = error.issues.slice(0, limits.refusalRows).map((issue) => ({
    field: storable(fieldName(issue.path) || whole),
    problem: storable(issue.message).slice(0, limits.textLength),
  }));
  return { code: "input.invalid", rows, total: error.issues.length };
}

function fieldName(path: readonly PropertyKey[]): string {
  const parts = path.map((part) => (typeof part === "number" ? `[${part}]` : `.${String(part)}`));
  return parts.join("").replace(/^\./, "");
}

/** For what surrounds commands: an envelope, a query string, a file. Throws a `Problem`. */
export function parseRequest<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const parsed = schema.safeParse(value, parseOptions);
  if (parsed.success) return parsed.data;
  const { rows, total } = invalidInput(parsed.error, "request");
  const problems = rows.map(({ field, problem }) => `${field}: ${problem}.`).join(" ");
  throw new Problem("request.invalid", { problems }, { details: { rows, total } });
}
