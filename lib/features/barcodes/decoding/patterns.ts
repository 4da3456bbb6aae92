// RE2 takes time in proportion to the scan, whatever the expression. Tablets load this file lazily.
import { RE2JS, type Matcher } from "re2js";
import { errorText } from "@/lib/kernel/errors";
import { groupSeparator } from "../gs1/reading";
import type { Pattern, ScanSettings } from "../schemas";

/** Counted repeats multiply a short expression into a long program, and time follows the program. */
const largestProgram = 2_000;

export function expressionProblem(expression: string): string | undefined {
  try {
    const isTooLarge = RE2JS.compile(expression).programSize() > largestProgram;
    return isTooLarge ? "repeats too much to be matched quickly" : undefined;
  } catch (error) {
    return `cannot be used (${errorText(error)})`;
  }
}

export interface PatternMatches {
  values: Map<string, string[]>;
  matched: Set<string>;
  unmatched: string;
}

const programs = new Map<string, RE2JS>();
const programsKept = 500;

function programOf({ expression }: Pattern): RE2JS {
  if (programs.size > programsKept) programs.clear();
  const program = programs.get(expression) ?? RE2JS.compile(expression);
  programs.set(expression, program);
  return program;
}

/** A named group gives its value under that name, and any other under the pattern's key. */
function note(found: PatternMatches, pattern: Pattern, matcher: Matcher): void {
  const names = Object.entries(programOf(pattern).namedGroups());
  const groups = matcher.groupCount();
  for (let group = Math.min(1, groups); group <= groups; group += 1) {
    const key = names.find(([, number]) => number === group)?.[0] ?? pattern.key;
    const value = matcher.group(group);
    if (!value) continue;
    const values = found.values.get(key) ?? [];
    values.push(value);
    found.values.set(key, values);
  }
  found.matched.add(pattern.name);
}

function singlePass(patterns: readonly Pattern[], found: PatternMatches): void {
  for (const pattern of patterns) {
    const matcher = programOf(pattern).matcher(found.unmatched);
    if (matcher.find()) note(found, pattern, matcher);
  }
  if (found.matched.size > 0) found.unmatched = "";
}

/** Bounds a scan that some pattern would eat one character at a time. */
const mostFields = 100;

function consume(patterns: readonly Pattern[], found: PatternMatches): void {
  for (let fields = 0; fields < mostFields && found.unmatched !== ""; fields += 1) {
    const [front = ""] = found.unmatched.split(groupSeparator, 1);
    const hasMatched = patterns.some((pattern) => {
      const matcher = programOf(pattern).matcher(front);
      if (!matcher.lookingAt() || matcher.end() === 0) return false;
      note(found, pattern, matcher);
      const end = matcher.end();
      found.unmatched = found.unmatched.slice(end === front.length ? end + 1 : end);
      return true;
    });
    if (!hasMatched) return;
  }
}

export function matchPatterns(
  patterns: readonly Pattern[],
  mode: ScanSettings["mode"],
  text: string,
): PatternMatches {
  const found: PatternMatches = { values: new Map(), matched: new Set(), unmatched: text };
  (mode === "consume" ? consume : singlePass)(patterns, found);
  return found;
}
