import { createHash } from "node:crypto";

/** Every choice in a run comes from here, so its seed repeats it. */
export interface Dice {
  /** From 1 to `most`. */
  roll(most: number): number;
  oneIn(odds: number): boolean;
  pick<Item>(items: readonly Item[]): Item | undefined;
  /** Picks a key, as often as its weight says. */
  weighted<Key extends string>(weights: Record<Key, number>): Key;
  uuid(): string;
}

export function diceFrom(seed: number): Dice {
  let throws = 0;
  const bytes = (): Buffer => createHash("sha256").update(`${seed} ${throws++}`).digest();
  const roll = (most: number): number => 1 + (bytes().readUInt32BE() % most);
  return {
    roll,
    oneIn: (odds) => roll(odds) === 1,
    pick: (items) => items[roll(Math.max(items.length, 1)) - 1],
    weighted<Key extends string>(weights: Record<Key, number>) {
      const entries = Object.entries(weights) as [Key, number][];
      const tickets = entries.flatMap(([key, weight]) => Array<Key>(weight).fill(key));
      return tickets[roll(tickets.length) - 1] as Key;
    },
    uuid: () =>
      bytes()
        .toString("hex")
        .replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*/, "$1-$2-4$3-8$4-$5"),
  };
}
