import type { Activity, Link, Trace, TracedLot } from "@/lib/features/genealogy/schemas";

/** A lot or an activity, and its distance from the nearest root. */
export type Item = { key: string; depth: number } & (
  { lot: TracedLot; activity?: undefined } | { activity: Activity; lot?: undefined }
);

/** Points the way that material flowed. One with no link joins a container and a lot in it. */
export interface Connection {
  from: string;
  to: string;
  link?: Link;
}

export interface Network {
  /** Nearest first. */
  items: Item[];
  connections: Connection[];
}

const lotKey = (name: string): string => `lot ${name}`;
const activityKey = (id: string): string => `activity ${id}`;

export function append<Key, Value>(groups: Map<Key, Value[]>, key: Key, value: Value): void {
  const group = groups.get(key);
  if (group) group.push(value);
  else groups.set(key, [value]);
}

/** The whole answer as one graph, before any folding. */
export function networkOf(trace: Trace): Network {
  const lots = [...trace.roots, ...trace.lots];
  const names = new Set(lots.map(({ name }) => name));
  const isForward = trace.direction === "forward";

  const connections: Connection[] = trace.links.map((link) => {
    const [lot, activity] = [lotKey(link.lot), activityKey(link.activity)];
    return link.role === "input"
      ? { from: lot, to: activity, link }
      : { from: activity, to: lot, link };
  });
  for (const { lot, container, present } of trace.containers) {
    if (!present || !names.has(container) || !names.has(lot)) continue;
    const [outer, inner] = [lotKey(container), lotKey(lot)];
    connections.push(isForward ? { from: outer, to: inner } : { from: inner, to: outer });
  }

  const onward = new Map<string, string[]>();
  for (const { from, to } of connections)
    append(onward, isForward ? from : to, isForward ? to : from);
  const depths = new Map(trace.roots.map(({ name }) => [lotKey(name), 0]));
  for (const [key, depth] of depths) {
    for (const next of onward.get(key) ?? []) if (!depths.has(next)) depths.set(next, depth + 1);
  }

  const placed = (key: string): { key: string; depth: number } => ({
    key,
    depth: depths.get(key) ?? 1,
  });
  const items: Item[] = [
    ...lots.map((lot) => ({ ...placed(lotKey(lot.name)), lot })),
    ...trace.activities.map((activity) => ({ ...placed(activityKey(activity.id)), activity })),
  ];
  return { items: items.sort((a, b) => a.depth - b.depth), connections };
}
