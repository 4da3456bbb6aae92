import { limits } from "@/lib/kernel/limits";
import type { Quantity } from "@/lib/kernel/quantity";

/** One level of a start: `names`, or a `count` for each parent with a `pattern` or a `rule`. */
export interface Children {
  names?: string[];
  count?: number;
  pattern?: string;
  first?: number;
  rule?: string;
  /** An id for each lot of this level, in order, where the sender makes them. */
  ids?: string[];
  quantity?: Quantity;
  level?: string;
  children?: Children;
}

interface Start {
  name: string;
  material?: string;
  quantity?: Quantity;
  secondQuantity?: Quantity;
  secondUnit?: string;
  children?: Children;
}

interface InputProblem {
  path: string[];
  message: string;
}

/** The levels below the top lot, outermost first. */
export function levelsOf({ children }: { children?: Children }): Children[] {
  return children ? [children, ...levelsOf(children)] : [];
}

export function countPerParent({ names, count }: Children): number {
  return names?.length ?? count ?? 0;
}

/** How many lots a start creates, the top one included. */
export function lotsInStart({ children }: { children?: Children }): number {
  return 1 + (children ? countPerParent(children) * lotsInStart(children) : 0);
}

/** What is wrong with a start as a whole. It works from counts, so no name is ever generated. */
export function startProblems(start: Start): InputProblem[] {
  const { material, quantity, children, secondQuantity, secondUnit } = start;
  const hasStock = quantity !== undefined || children !== undefined;
  const total = lotsInStart(start);
  const problems = failed(
    [],
    [
      [hasStock && !material, "material", "is required with a quantity or children"],
      [quantity && children, "quantity", "cannot go with children, whose sum it is"],
      [!secondQuantity !== !secondUnit, "secondUnit", "secondQuantity and secondUnit go together"],
      [secondQuantity && !hasStock, "secondQuantity", "needs a quantity or children"],
      [
        levelsOf(start).length > limits.containerDepth,
        "children",
        `nest deeper than the limit of ${limits.containerDepth} levels`,
      ],
      [
        total > limits.lotsPerStart,
        "children",
        `come to ${total} lots, more than the limit of ${limits.lotsPerStart} in one start`,
      ],
    ],
  );
  if (problems.length > 0 || !children) return problems;
  return levelProblems(children, ["children"], { count: 1, nameLength: start.name.length });
}

function levelProblems(
  level: Children,
  path: string[],
  parents: { count: number; nameLength: number },
): InputProblem[] {
  const { names, count, pattern, first, rule, ids, quantity, children } = level;
  const total = parents.count * countPerParent(level);
  const nameLength = longestName(level, total, parents.nameLength);
  const ways = [names, pattern, rule].filter(Boolean).length;
  const problems = failed(path, [
    [ways !== 1, "names", "give one of names, a count with a pattern, or a count with a rule"],
    [!names && ways === 1 && !count, "count", "is required"],
    [names && count, "count", "cannot go with names"],
    [names && parents.count > 1, "names", "cannot be shared by several parents; use a pattern"],
    [first !== undefined && !pattern, "first", "needs a pattern"],
    [
      pattern && countPerParent(level) > 1 && !pattern.includes("#"),
      "pattern",
      "needs # where the counter goes",
    ],
    [
      pattern && /\{(?!parent\})parent\}/i.test(pattern),
      "pattern",
      "must spell {parent} in lower case",
    ],
    [ids && ids.length !== total, "ids", `must have one id for each of the ${total} lots`],
    [quantity && children, "quantity", "cannot go with children, whose sum it is"],
    [
      nameLength > limits.nameLength,
      "pattern",
      `makes names longer than the limit of ${limits.nameLength} characters`,
    ],
  ]);
  if (problems.length > 0 || !children) return problems;
  return levelProblems(children, [...path, "children"], { count: total, nameLength });
}

/** A rule's names are known only to the database, which checks them itself. */
function longestName(level: Children, total: number, parentLength: number): number {
  const { names = [], pattern, count = 1, first = 1 } = level;
  if (!pattern) return names.reduce((longest, { length }) => Math.max(longest, length), 0);
  const last = String(first + (pattern.includes("{parent}") ? count : total) - 1);
  return pattern
    .replace(/#+/g, (run) => last.padStart(run.length, "0"))
    .replaceAll("{parent}", "x".repeat(parentLength)).length;
}

function failed(path: string[], checks: [unknown, string, string][]): InputProblem[] {
  return checks
    .filter(([fails]) => fails)
    .map(([, field, message]) => ({ path: [...path, field], message }));
}
