import { Problem } from "@/lib/kernel/errors";
import { requireLotId } from "../lots/lookup";
import type { Reach } from "./reach";
import type { Amount, PathStep } from "./schemas";
import describePath from "./sql/describe-path.sql";
import linksBehind from "./sql/links-behind.sql";

interface Link extends Amount {
  activity_id: string;
  lot_id: string;
  role: "input" | "output";
  into_lot_id: string | null;
  boundary: number | null;
}

/** The link by which a lot went into another. */
type Onward = Map<string, { link: Link; into: string } | null>;

/** A shortest way from a starting lot to this one. */
export async function findPath({ queries, lots }: Reach, name: string): Promise<PathStep[]> {
  const lot_id = await requireLotId(queries, name);
  const links = await queries.rows<Link>(linksBehind, { ...lots, lot_id });
  const roots = new Set(lots.root_ids);
  const onward = searchBack(lot_id, links);
  const root = [...onward.keys()].find((id) => roots.has(id));
  if (!root) throw new Problem("recall.not-affected", { name }, { status: 404 });

  const steps: { lot: string; link?: Link }[] = [{ lot: root }];
  for (let next = onward.get(root); next; next = onward.get(next.into)) {
    steps.push({ lot: next.into, link: next.link });
  }
  return queries.rows<PathStep>(describePath, {
    lot_ids: steps.map(({ lot }) => lot),
    activity_ids: steps.map(({ link }) => link?.activity_id),
    quantities: steps.map(({ link }) => link?.quantity),
    units: steps.map(({ link }) => link?.unit),
  });
}

/** Every lot behind this one, the nearest first. */
function searchBack(lot: string, links: Link[]): Onward {
  const outputs = groupBy(links, (link) => (link.role === "output" ? link.lot_id : null));
  const parts = groupBy(links, (link) => link.into_lot_id);
  const shared = groupBy(links, (link) =>
    link.role === "input" && !link.into_lot_id ? link.activity_id : null,
  );
  const onward: Onward = new Map([[lot, null]]);
  for (const into of onward.keys()) {
    const fed = (outputs.get(into) ?? []).flatMap(({ activity_id, boundary }) => {
      const inputs = shared.get(activity_id) ?? [];
      const isLate = (input: Link): boolean => (boundary ?? Infinity) < (input.boundary ?? 0);
      // Each input is taken once, or a run would cost its inputs times its outputs.
      shared.set(activity_id, inputs.filter(isLate));
      return inputs.filter((input) => !isLate(input));
    });
    for (const link of [...(parts.get(into) ?? []), ...fed]) {
      if (!onward.has(link.lot_id)) onward.set(link.lot_id, { link, into });
    }
  }
  return onward;
}

function groupBy(links: Link[], keyOf: (link: Link) => string | null): Map<string, Link[]> {
  const groups = new Map<string, Link[]>();
  for (const link of links) {
    const key = keyOf(link);
    if (key !== null && !groups.get(key)?.push(link)) groups.set(key, [link]);
  }
  return groups;
}
