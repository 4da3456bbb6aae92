import { createHash } from "node:crypto";
import type { Queries } from "@/lib/db/database";
import { fold } from "@/lib/kernel/names";
import type { Activity, Direction } from "./schemas";
import contentsOfWork from "./sql/contents-of-work.sql";
import { idsIn, walk, type Lens } from "./walk";

export interface UnsettledWork {
  id: string;
  type: string;
  state: "in-review" | "waiting" | "discarded";
  time: string;
  name: string | null;
  customer: string | null;
  lots: {
    id: string | null;
    name: string;
    material: string | null;
    role: "input" | "output" | "named";
    quantity: string | null;
    unit: string | null;
  }[];
}
const unsettledWork = (_: Queries): Promise<UnsettledWork[]> => Promise.resolve([]);

type Line = UnsettledWork["lots"][number] & { key: string };
type Amount = Pick<Line, "quantity" | "unit">;
type Work = Omit<UnsettledWork, "lots"> & { lines: Line[] };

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
  touching: { state: UnsettledWork["state"]; lots: string[] }[];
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
  const found: Unconfirmed = {
    lotIds: [],
    unmadeLots: [],
    links: [],
    activities: [],
    shipments: [],
    touching: [],
  };
  const unsettled = await unsettledWork(queries);
  if (unsettled.length === 0) return found;
  const work = await withContents(queries, unsettled);
  const reached = new Set(idsIn(reachedIds));
  const [nearRole, farRole] = direction === "forward" ? ["input", "output"] : ["output", "input"];
  // None of this work was on record at an earlier moment.
  const open = lens.asOf ? [] : work.filter(({ state }) => state !== "discarded");
  const isNear = ({ role, key }: Line): boolean => role === nearRole && reached.has(key);

  const followed = new Set<Work>();
  for (;;) {
    const next = open.filter((entry) => !followed.has(entry) && entry.lines.some(isNear));
    if (next.length === 0) break;
    const starts: string[] = [];
    for (const entry of next) {
      followed.add(entry);
      for (const { key, id, role, name, material, unit } of entry.lines) {
        if (role !== farRole || reached.has(key)) continue;
        if (id) starts.push(id);
        else {
          reached.add(key);
          found.unmadeLots.push({ id: key, name, material, unit, time: entry.time });
        }
      }
    }
    for (const id of idsIn((await walk(queries, starts, direction, lens)).lot_ids)) {
      if (!reached.has(id)) found.lotIds.push(id);
      reached.add(id);
    }
  }

  for (const { lines, type, id, name, time } of followed) {
    found.activities.push({ id, name, time, kind: kinds[type] ?? "run" });
    for (const line of lines.filter((line) => line.role === farRole || isNear(line))) {
      const { key, role, quantity, unit } = line;
      found.links.push({ activity_id: id, lot_id: key, role, quantity, unit });
    }
  }
  for (const entry of work) {
    const { state, customer, time } = entry;
    const lines = entry.lines.filter(({ key }) => reached.has(key));
    if (lines.length > 0) found.touching.push({ state, lots: lines.map(({ name }) => name) });
    if (customer === null || !open.includes(entry)) continue;
    for (const { key, quantity, unit } of lines) {
      found.shipments.push({ lot_id: key, customer, quantity, unit, time });
    }
  }
  return found;
}

/** Work on a container is work on all that it holds. */
async function withContents(queries: Queries, unsettled: UnsettledWork[]): Promise<Work[]> {
  const ids = unsettled.flatMap(({ lots }) => lots.flatMap(({ id }) => id ?? []));
  const rows = await queries.rows<{ container_id: string; lots: Omit<Line, "role" | "key">[] }>(
    contentsOfWork,
    { ids: [...new Set(ids)] },
  );
  const contents = new Map(rows.map(({ container_id, lots }) => [container_id, lots]));
  return unsettled.map(({ lots, ...entry }) => ({
    ...entry,
    lines: lots
      .flatMap((lot) => {
        const inside = lot.role === "output" ? undefined : contents.get(lot.id ?? "");
        return inside?.map((leaf) => ({ ...leaf, role: lot.role })) ?? lot;
      })
      .map((line) => ({ ...line, key: line.id ?? idOfUnmade(line.name) })),
  }));
}

/** The same in every answer, and for every entry that names the lot. */
function idOfUnmade(name: string): string {
  const digest = createHash("sha256").update(fold(name)).digest("hex");
  return digest.replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, "$1-$2-$3-$4-$5");
}
