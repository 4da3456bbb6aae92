import type { Queries } from "@/lib/db/database";
import { readRefusedWork, type Line, type RefusedWork } from "./refused-work";
import type { Activity, Direction } from "./schemas";
import { idsIn, walk, type Lens } from "./walk";

type Amount = Pick<Line, "quantity" | "unit">;

/** What refused work from tablets would add to a trace, in the columns that `traced.sql` reads. */
export interface Unconfirmed {
  /** Recorded lots that only such work leads to. */
  lotIds: string[];
  /** Lots that it would have made. */
  unmadeLots: (Pick<Line, "name" | "material" | "unit"> & { id: string; time: string })[];
  links: (Amount & Pick<Line, "role"> & { activity_id: string; lot_id: string })[];
  activities: (Pick<Activity, "id" | "kind" | "name"> & { time: string })[];
  shipments: (Amount & { lot_id: string; customer: string; time: string })[];
  /** For each entry that names lots of the trace, those lots. */
  touching: { state: RefusedWork["state"]; lots: string[] }[];
}

const kinds: Record<string, Activity["kind"]> = { "lot.split": "split", "lot.merge": "merge" };

/**
 * Goes on from the lots reached through work that awaits review, and through whatever was recorded
 * of the lots that it leads to, until nothing new is found. Discarded work is noted, not followed.
 */
export async function followUnconfirmed(
  queries: Queries,
  reachedIds: string,
  direction: Direction,
  lens: Lens,
): Promise<Unconfirmed> {
  const work = await readRefusedWork(queries);
  const reached = new Set(work.length > 0 ? idsIn(reachedIds) : []);
  const [nearRole, farRole] = direction === "forward" ? ["input", "output"] : ["output", "input"];
  const isNear = ({ role, key }: Line): boolean => role === nearRole && reached.has(key);
  // A trace as of an earlier moment shows the record alone.
  const open = lens.asOf ? [] : work.filter(({ state }) => state !== "discarded");
  const steps = open.filter(({ lines }) => lines.some(({ role }) => role === farRole));

  const lotIds: string[] = [];
  const unmadeLots: Unconfirmed["unmadeLots"] = [];
  const followed = new Set<RefusedWork>();
  for (let count = -1; count < followed.size;) {
    count = followed.size;
    const starts: string[] = [];
    for (const step of steps) {
      if (followed.has(step) || !step.lines.some(isNear)) continue;
      followed.add(step);
      for (const { key, role, isRecorded, name, material, unit } of step.lines) {
        if (role !== farRole || reached.has(key)) continue;
        reached.add(key);
        if (isRecorded) starts.push(key);
        else unmadeLots.push({ id: key, name, material, unit, time: step.time });
      }
    }
    if (starts.length === 0) continue;
    const onward = idsIn((await walk(queries, starts, direction, lens)).lot_ids);
    for (const id of [...starts, ...onward.filter((id) => !reached.has(id))]) {
      lotIds.push(id);
      reached.add(id);
    }
  }

  const within = ({ lines }: RefusedWork): Line[] => lines.filter(({ key }) => reached.has(key));
  return {
    lotIds,
    unmadeLots,
    activities: [...followed].map(({ id, type, operation, time }) => {
      return { id, kind: kinds[type] ?? "run", name: operation, time };
    }),
    links: [...followed].flatMap(({ id, lines }) =>
      lines
        .filter((line) => line.role === farRole || isNear(line))
        .map(({ key, role, quantity, unit }) => ({
          activity_id: id,
          lot_id: key,
          role,
          quantity,
          unit,
        })),
    ),
    shipments: open.flatMap((entry) => {
      const { customer, time } = entry;
      if (customer === null) return [];
      return within(entry).map(({ key, quantity, unit }) => ({
        lot_id: key,
        customer,
        quantity,
        unit,
        time,
      }));
    }),
    touching: work
      .map((entry) => ({ state: entry.state, lots: within(entry).map(({ name }) => name) }))
      .filter(({ lots }) => lots.length > 0),
  };
}
