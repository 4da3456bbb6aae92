import { isContention, isOutage, outageProblem } from "@/lib/db/faults";
import { Problem } from "@/lib/kernel/errors";
import { log } from "@/lib/kernel/log";
import type { Route } from "./route";

/** What to tell a route's caller. An unexpected error is logged, and its text is kept from them. */
export function asProblem(
  error: unknown,
  { method, path }: Pick<Route, "method" | "path">,
): Problem {
  if (error instanceof Problem) return error;
  if (isOutage(error) || isContention(error)) return outageProblem(error);
  log.error({ err: error, method, route: path }, "A request failed");
  return new Problem("internal", {}, { status: 500 });
}
