/** A record in words: each of its parts under a label of its own, or null where it has none. */
export type Outline = [label: string, text: string | null][];

export interface Difference {
  label: string;
  before: string | null;
  after: string | null;
}

export function differences(before: Outline, after: Outline): Difference[] {
  const [old, next] = [new Map(before), new Map(after)];
  return [...new Set([...next.keys(), ...old.keys()])]
    .map((label) => ({ label, before: old.get(label) || null, after: next.get(label) || null }))
    .filter((part) => part.before !== part.after);
}
