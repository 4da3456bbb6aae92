import { flatten, type Constant, type Step, type Steps } from "@/lib/engine/steps";

/** Shared steps that keep and read their lists under other names, which frees the usual ones. */
export function renamed(names: Record<string, string>, steps: Steps): Step[] {
  const rename = (path: string): string => path.replace(/^[^.]+/, (name) => names[name] ?? name);
  const target = (value: string | Constant) => (typeof value === "string" ? rename(value) : value);
  return flatten(steps).map((step) => {
    const own = Object.entries(step.with ?? {}).map(([key, value]) => [key, target(value)]);
    return {
      ...step,
      with: { ...names, ...Object.fromEntries(own) },
      onlyIf: step.onlyIf && rename(step.onlyIf),
      ...("keep" in step && { keep: rename(step.keep) }),
      ...("count" in step && typeof step.count === "string" && { count: rename(step.count) }),
    };
  });
}
