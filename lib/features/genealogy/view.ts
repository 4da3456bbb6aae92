import type { Queries } from "@/lib/db/database";
import type { Wording } from "@/lib/kernel/messages";
import { foldNetwork } from "./graph/fold";
import { Network } from "./graph/network";
import { tableNames, type Box, type Mark, type TraceView } from "./graph/schemas";
import type { Activity, Link, TracedLot, TraceRequest, TracedStatus } from "./schemas";
import { openTrace, type Scope } from "./scope";
import chosenActivities from "./sql/chosen-activities.sql";
import chosenLots from "./sql/chosen-lots.sql";
import readNetwork from "./sql/network.sql";
import { pageOf, pageValues, tableStatements } from "./tables";
import { findWarnings } from "./warnings";

type Text = string | null;
type NetworkRow = { key: string; mark: Mark | null } & (
  | { part: "lot"; other: Text; first: Text; second: TracedStatus }
  | { part: "activity"; first: Activity["kind"]; second: Text }
  | { part: "link"; other: string; first: Link["role"]; second: Text; third: Text }
  | { part: "shipped"; first: string; second: string }
  | { part: "page"; first: keyof Tables; second: string }
);
type Tables = TraceView["tables"];

/** The first pages are read with the network, since a statement of their own would read every lot again. */
const readAll = {
  name: readNetwork.name,
  text: [
    readNetwork.text,
    ...tableNames.map(
      (
        table,
      ) => `select 'page', null, null, '${table}', coalesce(json_agg(page), '[]')::text, null, null
        from (${tableStatements[table].text}) page`,
    ),
  ].join("\nunion all\n"),
};

/** What the screen shows first. Its size does not grow with the answer's. */
export async function viewTrace(
  queries: Queries,
  request: TraceRequest & { open?: string[] },
  wording: Wording,
): Promise<TraceView> {
  const scope = await openTrace(queries, request);
  const { network, tables, ...shipped } = await load(scope);
  const drawing = foldNetwork(network, scope.rootIds, request.open ?? []);
  await fillSingles(scope, drawing.boxes);
  const roots = scope.rootIds.length;
  const held = drawing.boxes.reduce((total, box) => total + box.held, 0);
  return {
    direction: scope.direction,
    totals: { roots, lots: tables.lots.total - roots, held, ...shipped },
    drawing,
    tables,
    warnings: await findWarnings(queries, scope, wording, request.silentSince),
  };
}

async function load(
  scope: Scope,
): Promise<{ network: Network; tables: Tables; shipments: number; customers: number }> {
  const network = new Network(scope.direction);
  const contents: [container: string, lot: string][] = [];
  const shipped = { shipments: 0, customers: 0 };
  const tables: Partial<Tables> = {};
  for await (const rows of scope.batches<NetworkRow>(readAll, pageValues())) {
    for (const row of rows) {
      const { key, mark } = row;
      if (row.part === "link") {
        network.addLink(key, row.other, row.first, { quantity: row.second, unit: row.third, mark });
      } else if (row.part === "lot") {
        network.addLot(key, row.first, row.second, mark);
        if (row.other) contents.push([row.other, key]);
      } else if (row.part === "activity") {
        network.addActivity(key, row.first, row.second, mark);
      } else if (row.part === "page") {
        tables[row.first] = pageOf<never>(JSON.parse(row.second) as object[]);
      } else {
        Object.assign(shipped, { shipments: Number(row.first), customers: Number(row.second) });
      }
    }
  }
  for (const [container, lot] of contents) network.addContents(container, lot);
  return { network, tables: tables as Tables, ...shipped };
}

async function fillSingles(scope: Scope, boxes: Box[]): Promise<void> {
  const singles = new Map(boxes.filter(({ count }) => count === 1).map((box) => [box.id, box]));
  const ids = [...singles.keys()];
  for (const lot of await scope.rows<TracedLot>(chosenLots, { ids })) {
    Object.assign(singles.get(lot.id) ?? {}, { lot });
  }
  for (const activity of await scope.rows<Activity>(chosenActivities, { ids })) {
    Object.assign(singles.get(activity.id) ?? {}, { activity });
  }
}
