import { arrowsBetween } from "./arrows";
import { append, tally } from "./groups";
import type { Likeness, Network } from "./network";
import { further, itemsPerOpening, type Box, type Drawing } from "./schemas";

/** Items of a network, by their places in it. */
interface Group {
  id: string;
  items: number[];
  isFar?: boolean;
}

const unfoldedPerColumn = 5;
const kindsPerColumn = 6;
const farKinds = 10;
/** A drawing with no more boxes than this shows every step by itself. */
const boxesWhole = 48;
const nearBoxes = 14;

/**
 * Folds like items at the same distance from the start, and in a long trace like items at any
 * distance past the first steps. So the drawing is small whatever the answer's size or depth, and
 * still shows where it ends. `opened` has a box's id for each time that it was opened.
 */
export function foldNetwork(
  network: Network,
  rootIds: readonly string[],
  opened: readonly string[],
): Drawing {
  const openings = new Map<string, number>();
  for (const id of opened) tally(openings, id);
  const depths = network.depths(rootIds);
  const columns: number[][] = [];
  depths.forEach((depth, item) => (columns[depth] ??= []).push(item));

  const extraBoxes = nearBoxes * (openings.get(further) ?? 0);
  const near = nearColumns(network, columns, extraBoxes);
  const farItems = columns.slice(near.length).flat();
  const far = byLikeness(network, "far", farItems, farKinds);
  const groups = [...near.flat(), ...far.map((group) => ({ ...group, isFar: true }))].flatMap(
    (group) => open(group, openings.get(group.id) ?? 0),
  );

  const boxes = groups.map((group) => boxOf(network, group, depths[group.items[0] ?? 0] === 0));
  const boxOfItem = new Int32Array(depths.length);
  groups.forEach(({ items }, place) => items.forEach((item) => (boxOfItem[item] = place)));
  return { boxes, arrows: arrowsBetween(network, boxes, boxOfItem) };
}

/** The groups of each step that is drawn by itself. */
function nearColumns(network: Network, columns: number[][], extraBoxes: number): Group[][] {
  const folded: Group[][] = [];
  let boxes = 0;
  let fitting = 1;
  for (const [depth, items = []] of columns.entries()) {
    const groups =
      items.length <= unfoldedPerColumn
        ? items.map(single)
        : byLikeness(network, String(depth), items, kindsPerColumn);
    boxes += groups.length;
    if (boxes > boxesWhole + extraBoxes) return folded.slice(0, fitting);
    folded.push(groups);
    if (boxes <= nearBoxes + extraBoxes) fitting = folded.length;
  }
  return folded;
}

const single = (item: number): Group => ({ id: "", items: [item] });

/** The rarest kinds of lot share a group, and so do the rarest kinds of activity. */
function byLikeness(network: Network, prefix: string, items: number[], most: number): Group[] {
  const alike = new Map<Likeness, number[]>();
  for (const item of items) append(alike, network.likenesses[item] as Likeness, item);
  const largestFirst = [...alike].sort(([, a], [, b]) => b.length - a.length);

  return (["lots", "activities"] as const).flatMap((holds) => {
    const groups = largestFirst
      .filter(([likeness]) => likeness.holds === holds)
      .map(([{ name, status, kind, mark }, items]) => ({
        id: [prefix, status ?? kind, mark, name].join(":"),
        items,
      }));
    if (groups.length <= most) return groups;
    const rest = groups.splice(most - 1).flatMap((group) => group.items);
    return [...groups, { id: `${prefix}:${holds}`, items: rest }];
  });
}

function open(group: Group, times: number): Group[] {
  const { items } = group;
  const shown = times * itemsPerOpening;
  if (items.length <= shown + 1) return items.map(single);
  return [...items.slice(0, shown).map(single), { ...group, items: items.slice(shown) }];
}

function boxOf(network: Network, { id, items, isFar = false }: Group, isStart: boolean): Box {
  const counts = new Map<Likeness, number>();
  for (const item of items) tally(counts, network.likenesses[item] as Likeness);
  const kinds = [...counts.keys()];
  const first = kinds[0] as Likeness;
  const shared = <Key extends keyof Likeness>(key: Key): Likeness[Key] | null =>
    kinds.every((kind) => kind[key] === first[key]) ? first[key] : null;

  return {
    id: items.length === 1 ? (network.ids[items[0] as number] as string) : id,
    holds: first.holds,
    count: items.length,
    isStart,
    isFar,
    name: shared("name"),
    names: new Set(kinds.map(({ name }) => name)).size,
    status: shared("status"),
    kind: shared("kind"),
    mark: shared("mark"),
    held: [...counts].reduce(
      (held, [{ status }, count]) => held + (status === "hold" ? count : 0),
      0,
    ),
  };
}
