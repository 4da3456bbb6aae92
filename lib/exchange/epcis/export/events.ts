import type { Statement } from "@/lib/db/statement";
import { activityUrn } from "../identifiers";
import { EventText, identifierOf, type ExportedLot, type Line } from "./lines";
import listLinks from "./sql/list-links.sql";
import listLots from "./sql/list-lots.sql";
import listPackings from "./sql/list-packings.sql";
import listShipments from "./sql/list-shipments.sql";

export type ReadRows = <Row>(statement: Statement) => AsyncIterable<Row[]>;

type Text = string | null;
type Timed = Line & { time: string };
type LotRow = Timed & { name: string; number: Text; material: Text; expires: Text };
type LinkRow = Timed & { activity: string; part: string; name: Text; role: "input" | "output" };
type PackingRow = Timed & { action: string; parent: ExportedLot };
type ShipmentRow = Timed & { customer: string; reference: Text };

/** A longer list goes on in another event, so that no event is held whole. */
const linesPerEvent = 1_000;

export async function* eventsOf(read: ReadRows): AsyncGenerator<EventText> {
  for await (const [lot] of grouped(read<LotRow>(listLots), ({ lot }) => [lot.id])) {
    const ilmd = {
      "lotline:name": lot.name,
      "lotline:material": lot.material,
      "cbvmda:lotNumber": lot.number,
      "cbvmda:itemExpirationDate": lot.expires,
    };
    const event = new EventText("ObjectEvent", lot.time, { action: "ADD", ilmd });
    yield event.list("epcList", "quantityList", [lot]);
  }

  for await (const links of grouped(read<LinkRow>(listLinks), (row) => [row.activity, row.part])) {
    const [{ time, activity, part, name }] = links;
    const fields = { transformationID: activityUrn(activity, part), "lotline:name": name };
    const side = (role: string): LinkRow[] => links.filter((link) => link.role === role);
    yield new EventText("TransformationEvent", time, fields)
      .list("inputEPCList", "inputQuantityList", side("input"))
      .list("outputEPCList", "outputQuantityList", side("output"));
  }

  const packings = read<PackingRow>(listPackings);
  for await (const lots of grouped(packings, (row) => [row.action, row.time, row.parent.id])) {
    const [{ time, action, parent }] = lots;
    const bizStep = action === "ADD" ? "packing" : "unpacking";
    const fields = { action, bizStep, parentID: identifierOf(parent) };
    const event = new EventText("AggregationEvent", time, fields);
    yield event.list("childEPCs", "childQuantityList", lots);
  }

  const shipments = read<ShipmentRow>(listShipments);
  for await (const lots of grouped(shipments, (row) => [row.time, row.customer, row.reference])) {
    const [{ time, customer, reference }] = lots;
    const event = new EventText("ObjectEvent", time, {
      action: "OBSERVE",
      bizStep: "shipping",
      "lotline:customer": customer,
      "lotline:reference": reference,
    });
    yield event.list("epcList", "quantityList", lots);
  }
}

/** Gathers neighbouring rows that belong to one event. */
async function* grouped<Row>(
  batches: AsyncIterable<Row[]>,
  keyOf: (row: Row) => unknown[],
): AsyncGenerator<[Row, ...Row[]]> {
  let group: [Row, ...Row[]] | undefined;
  let groupKey = "";
  for await (const rows of batches) {
    for (const row of rows) {
      const key = JSON.stringify(keyOf(row));
      if (group && key === groupKey && group.length < linesPerEvent) group.push(row);
      else {
        if (group) yield group;
        group = [row];
        groupKey = key;
      }
    }
  }
  if (group) yield group;
}
