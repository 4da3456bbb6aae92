import type { Statement } from "@/lib/db/statement";
import type { Wording } from "@/lib/kernel/messages";
import type { Column, Report, Row, Section } from "../reports/schemas";
import type { ExportedLot } from "./csv";
import type {
  Activity,
  Containment,
  Link,
  Marks,
  Shipment,
  TraceRequest,
  Warning,
} from "./schemas";
import type { Scope } from "./scope";
import exportLinks from "./sql/export-links.sql";
import exportLots from "./sql/export-lots.sql";
import listContainers from "./sql/list-containers.sql";
import listShipments from "./sql/list-shipments.sql";

/** The key of a heading, the cell's text, and its kind. */
type Field<Entry> = [string, (entry: Entry) => string | null, Column["kind"]?];

const everyRow = { filter: null, limit: null, offset: 0 };

/** A sheet for each part of the answer, after one that says what was asked and what is not known. */
export function traceReport(
  scope: Scope,
  warnings: Warning[],
  request: TraceRequest & Pick<Report, "author" | "timeZone">,
  wording: Wording,
): Report {
  const word = (key: string): string => wording.text(`genealogy.text.${key}`);
  const mark = ({ unconfirmed, reversed }: Marks): string | null =>
    unconfirmed || reversed ? word(unconfirmed ? "unconfirmed" : "reversed") : null;

  function sheet<Entry>(title: string, statement: Statement, fields: Field<Entry>[]): Section {
    async function* rows(): AsyncGenerator<Row> {
      for await (const entries of scope.batches<Entry>(statement, everyRow)) {
        for (const entry of entries) yield fields.map(([, cell]) => cell(entry));
      }
    }
    const columns = fields.map(([heading, , kind]) => ({ heading: word(heading), kind }));
    return { title: word(title), table: { columns, rows: rows() } };
  }

  const [first = "", ...others] = request.lot;
  const notes = warnings.map(({ message }) => message);
  return {
    title: word(scope.direction),
    subject: wording.text("genealogy.text.subject", { first, more: others.length }),
    author: request.author,
    timeZone: request.timeZone,
    facts: [
      [word("asOf"), request.asOf ? new Date(request.asOf).toISOString() : null, "time"],
      [word("note"), request.reversed ? word("withReversed") : null],
    ],
    sections: [
      { title: word("warnings"), notes: notes.length > 0 ? notes : [word("noWarnings")] },
      sheet<ExportedLot>("allLots", exportLots, [
        ["lot", (lot) => lot.name],
        ["relation", (lot) => word(lot.relation)],
        ["material", (lot) => lot.material],
        ["number", (lot) => lot.number],
        ["supplier", (lot) => lot.supplier],
        ["onHand", (lot) => lot.quantity, "decimal"],
        ["unit", (lot) => lot.unit],
        ["status", (lot) => word(`statuses.${lot.status}`)],
        ["location", (lot) => lot.location],
        ["container", (lot) => lot.parent],
        ["expires", (lot) => lot.expires],
        ["customers", (lot) => lot.customers],
      ]),
      sheet<Link & Activity>("links", exportLinks, [
        ["step", (link) => link.name ?? word(`kinds.${link.kind}`)],
        ["time", (link) => link.beganAt, "time"],
        ["equipment", (link) => link.equipment],
        ["role", (link) => word(link.role)],
        ["lot", (link) => link.lot],
        ["quantity", (link) => link.quantity, "decimal"],
        ["unit", (link) => link.unit],
        ["into", (link) => link.into],
        ["note", mark],
        ["stepId", (link) => link.activity],
      ]),
      sheet<Shipment>("shipments", listShipments, [
        ["customer", (shipment) => shipment.customer],
        ["lot", (shipment) => shipment.lot],
        ["quantity", (shipment) => shipment.quantity, "decimal"],
        ["unit", (shipment) => shipment.unit],
        ["reference", (shipment) => shipment.reference],
        ["time", (shipment) => shipment.time, "time"],
        ["note", mark],
      ]),
      sheet<Containment>("containers", listContainers, [
        ["container", (stay) => stay.container],
        ["lot", (stay) => stay.lot],
        ["when", (stay) => word(stay.present ? "present" : "past")],
      ]),
    ],
  };
}
