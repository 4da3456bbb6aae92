export interface Difference {
  /** The names of the fields that lead to the value, and of the list items among them. */
  path: string[];
  old: Leaf;
  new: Leaf;
}

type Leaf = string | boolean | null;
type Leaves = Map<string, { path: string[]; value: Leaf }>;

/** The single values in which two records differ. A missing value counts as null. */
export function differences(old: unknown, next: unknown): Difference[] {
  const [before, after] = [leavesOf(old), leavesOf(next)];
  return [...new Map([...after, ...before])]
    .map(([key, { path }]) => ({
      path,
      old: before.get(key)?.value ?? null,
      new: after.get(key)?.value ?? null,
    }))
    .filter((pair) => pair.old !== pair.new);
}

function leavesOf(value: unknown, path: string[] = [], leaves: Leaves = new Map()): Leaves {
  if (value instanceof Object && !isPlainList(value)) {
    const parts = Array.isArray(value) ? namedItems(value) : Object.entries(value);
    for (const [name, part] of parts) leavesOf(part, [...path, name], leaves);
  } else leaves.set(JSON.stringify(path), { path, value: asLeaf(value) });
  return leaves;
}

function isPlainList(value: unknown): value is unknown[] {
  return Array.isArray(value) && !value.some((item) => item instanceof Object);
}

/** Items go by name where each has its own, so that adding one does not seem to change the rest. */
function namedItems(items: unknown[]): [string, unknown][] {
  const names = items.map((item) => (item as { name?: unknown } | null)?.name);
  const areNamed = new Set(names.filter((name) => typeof name === "string")).size === items.length;
  return items.map((item, index) =>
    areNamed
      ? [`“${String(names[index])}”`, { ...(item as object), position: index + 1 }]
      : [String(index + 1), item],
  );
}

function asLeaf(value: unknown): Leaf {
  if (value === null || value === undefined) return null;
  if (Array.isArray(value)) return value.length > 0 ? value.join(", ") : null;
  return typeof value === "boolean" ? value : String(value);
}
