import { sum, type Quantity } from "@/lib/kernel/quantity";
import { append, type Connection, type Item, type Network } from "./network";

/** One box of the drawing. Every item of the network is in exactly one. */
export interface Box {
  id: string;
  items: [Item, ...Item[]];
  /** Holds all that lies past the last column. */
  isBeyond: boolean;
}

export interface Arrow {
  id: string;
  from: string;
  to: string;
  /** The total of its links, where all are known and in one unit. */
  amount?: { quantity: Quantity; unit: string | null };
  isContainment: boolean;
}

export interface Drawing {
  boxes: Box[];
  arrows: Arrow[];
}

/** How many times each folded box has been opened, by its id. */
export type Opened = Readonly<Record<string, number>>;

export const itemsPerOpening = 10;
const columnsPerOpening = 24;
const unfoldedPerColumn = 5;
const kindsPerColumn = 6;
const beyond = "beyond";

/** Folds like items at the same distance, so that the drawing is small whatever the answer's size. */
export function foldNetwork({ items, connections }: Network, opened: Opened): Drawing {
  const lastDepth = columnsPerOpening * (1 + (opened[beyond] ?? 0));
  const columns = new Map<string, Item[]>();
  for (const item of items) {
    const column = `${item.lot ? "lots" : "activities"} ${item.depth}`;
    append(columns, item.depth > lastDepth ? beyond : column, item);
  }
  const boxes = [...columns].flatMap(([id, column]) => {
    if (id === beyond) return [boxOf(beyond, column)];
    if (column.length <= unfoldedPerColumn) return column.map(single);
    return foldColumn(id, column, opened);
  });
  return { boxes, arrows: arrowsBetween(boxes, connections) };
}

function boxOf(id: string, items: Item[]): Box {
  return { id, items: items as Box["items"], isBeyond: id === beyond };
}

const single = (item: Item): Box => boxOf(item.key, [item]);

/** Imported runs each have a name of their own, which would keep them all apart. */
function likeness({ lot, activity }: Item): string {
  if (lot) return JSON.stringify([lot.material, lot.status]);
  return JSON.stringify([activity.kind, activity.kind === "import" ? null : activity.name]);
}

function foldColumn(columnId: string, column: Item[], opened: Opened): Box[] {
  const alike = new Map<string, Item[]>();
  for (const item of column) append(alike, `${columnId} ${likeness(item)}`, item);

  const groups = [...alike].sort(([, a], [, b]) => b.length - a.length);
  if (groups.length > kindsPerColumn) {
    const rest = groups.splice(kindsPerColumn - 1).flatMap(([, items]) => items);
    groups.push([`${columnId} others`, rest]);
  }
  return groups.flatMap(([id, items]) => {
    const shown = (opened[id] ?? 0) * itemsPerOpening;
    if (items.length <= shown + 1) return items.map(single);
    return [...items.slice(0, shown).map(single), boxOf(id, items.slice(shown))];
  });
}

function arrowsBetween(boxes: Box[], connections: Connection[]): Arrow[] {
  const places = new Map<string, number>();
  boxes.forEach(({ items }, place) => items.forEach(({ key }) => places.set(key, place)));

  const bundles = new Map<string, Connection[]>();
  for (const connection of connections) {
    const [from, to] = [places.get(connection.from), places.get(connection.to)];
    if (from !== to) append(bundles, `${from}-${to}`, connection);
  }
  return [...bundles].map(([id, bundle]) => {
    const [from = "", to = ""] = id.split("-").map((place) => boxes[Number(place)]?.id);
    return { id, from, to, amount: totalOf(bundle), isContainment: !bundle[0]?.link };
  });
}

function totalOf(bundle: Connection[]): Arrow["amount"] {
  const unit = bundle[0]?.link?.unit ?? null;
  const quantities = bundle.flatMap(({ link }) =>
    link?.quantity != null && link.unit === unit ? [link.quantity] : [],
  );
  return quantities.length === bundle.length ? { quantity: sum(quantities), unit } : undefined;
}
