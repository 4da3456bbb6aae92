import { fold } from "@/lib/kernel/names";
import type { OutboxEntry } from "@/lib/sync/client/storage";
import type { View } from "@/lib/sync/replica";
import { foldNetwork } from "../graph/fold";
import { append } from "../graph/groups";
import { Network } from "../graph/network";
import type { Drawing, RowPage, ShownLot, TraceView } from "../graph/schemas";
import type { Direction, LotSearch, TraceRequest } from "../schemas";
import { readHistory, type History, type Step } from "./history";

interface Reach {
  direction: Direction;
  lots: ShownLot[];
  steps: Step[];
}

/** A partial trace, through what the tablet holds. `unknown` has the texts that match nothing there. */
export async function traceOnTablet(
  view: View,
  outbox: readonly OutboxEntry[],
  request: TraceRequest & { open?: string[] },
): Promise<{ view?: TraceView; unknown: string[] }> {
  const history = await readHistory(view, outbox);
  const { rootIds, unknown } = findRoots(history, request);
  if (rootIds.length === 0) return { unknown };

  let reach = walk(history, rootIds, request.direction ?? "backward");
  if (!request.direction && reach.lots.length === rootIds.length) {
    reach = walk(history, rootIds, "forward");
  }
  const { direction, lots } = reach;
  const names = new Map(lots.map(({ id, name }) => [id, name]));
  const shipments = history.shipments.flatMap((shipment) => {
    const lot = names.get(shipment.lot);
    return lot === undefined ? [] : { ...shipment, lot };
  });
  const rows = lots.map((lot) => ({ ...lot, isRoot: rootIds.includes(lot.id) }));
  const containers = rows.flatMap(({ name, parent, isRoot }) =>
    parent ? { lot: name, container: parent, present: true, holdsRoot: isRoot } : [],
  );
  const totals = {
    roots: rootIds.length,
    lots: lots.length - rootIds.length,
    held: lots.filter(({ status }) => status === "hold").length,
    shipments: shipments.length,
    customers: new Set(shipments.map(({ customer }) => customer)).size,
  };
  const tables = { lots: page(rows), shipments: page(shipments), containers: page(containers) };
  const drawing = draw(reach, rootIds, request.open ?? []);
  return { view: { direction, totals, drawing, tables, warnings: [] }, unknown };
}

const page = <Row>(rows: Row[]): RowPage<Row> => ({ rows, total: rows.length });

/** Every match counts, since a partial trace should err on the wide side. */
function findRoots(
  { lots }: History,
  { lot: texts, material, by = "any" }: LotSearch,
): { rootIds: string[]; unknown: string[] } {
  const matches = new Map<string, string[]>();
  for (const lot of lots.values()) {
    if (material && lot.material && fold(lot.material) !== fold(material)) continue;
    for (const field of ["name", "number"] as const) {
      const text = lot[field];
      if (text && (by === "any" || by === field)) append(matches, fold(text), lot.id);
    }
  }
  return {
    rootIds: [...new Set(texts.flatMap((text) => matches.get(fold(text)) ?? []))],
    unknown: texts.filter((text) => !matches.has(fold(text))),
  };
}

function walk(history: History, rootIds: string[], direction: Direction): Reach {
  const nearRole = direction === "forward" ? "input" : "output";
  const contents = new Map<string, string[]>();
  for (const { id, parentId } of history.lots.values())
    if (parentId) append(contents, parentId, id);
  const leaving = new Map<string, Step[]>();
  for (const step of history.steps) {
    for (const { lot, role } of step.links) if (role === nearRole) append(leaving, lot, step);
  }

  const reached = new Set(rootIds);
  for (const id of reached) for (const inside of contents.get(id) ?? []) reached.add(inside);
  const steps = new Set<Step>();
  for (const id of reached) {
    for (const step of leaving.get(id) ?? []) {
      if (steps.has(step)) continue;
      steps.add(step);
      for (const { lot, role } of step.links) if (role !== nearRole) reached.add(lot);
    }
  }
  return {
    direction,
    lots: [...reached].flatMap((id) => history.lots.get(id) ?? []),
    steps: [...steps].map((step) => ({
      ...step,
      links: step.links.filter(({ lot }) => reached.has(lot)),
    })),
  };
}

function draw({ direction, lots, steps }: Reach, rootIds: string[], opened: string[]): Drawing {
  const network = new Network(direction);
  for (const { id, material, status = null } of lots) network.addLot(id, material, status, null);
  for (const { id, parentId } of lots) if (parentId) network.addContents(parentId, id);
  for (const { id, kind, name, unconfirmed, links } of steps) {
    const mark = unconfirmed ? "unconfirmed" : null;
    network.addActivity(id, kind, name, mark);
    for (const { lot, role, quantity, unit } of links) {
      network.addLink(id, lot, role, { quantity, unit, mark });
    }
  }
  const drawing = foldNetwork(network, rootIds, opened);
  for (const box of drawing.boxes) {
    box.lot = lots.find(({ id }) => id === box.id);
    box.activity = steps.find(({ id }) => id === box.id);
  }
  return drawing;
}
