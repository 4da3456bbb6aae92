import type { Queries } from "@/lib/db/database";
import { inBatches } from "@/lib/db/stream";
import type { OrderState } from "@/lib/features/orders/schemas";
import { Problem } from "@/lib/kernel/errors";
import exportPerformance from "../sql/export-performance.sql";
import { branch, documentStart, leaf, quantity, written, type Xml } from "./xml";

interface Run {
  id: string;
  name: string | null;
  operation: string | null;
  isOpen: boolean;
  orders: string[];
  orderState: OrderState | null;
  beganAt: string | null;
  endedAt: string | null;
  equipment: string[];
  people: string[];
}

interface Link {
  role: "input" | "output";
  kind: string | null;
  lot: string;
  material: string | null;
  quantity: string | null;
  unit: string | null;
}

type Row = { run: Run; link: null } | { run: null; link: Link };

const responseStates: Record<OrderState, string> = {
  planned: "Waiting",
  released: "Running",
  closed: "Closed",
  cancelled: "Aborted",
};
const segmentEnd = written(2, "</SegmentResponse>");
const responseEnd = written(1, "</OperationsResponse>");

/** A response for each order, and for each run that had none. Its runs are its segments. */
export async function* writePerformance(
  queries: Queries,
  lotIds: string[] | null,
): AsyncGenerator<string> {
  let previous: Run | undefined;
  let actuals = 0;

  function textOf({ run, link }: Row): string {
    if (!run) return written(3, materialActual(link, ++actuals));
    const isSameOrder = run.orders[0] !== undefined && run.orders[0] === previous?.orders[0];
    const before = previous
      ? segmentEnd + (isSameOrder ? "" : responseEnd)
      : documentStart("OperationsPerformance", "Performance");
    [previous, actuals] = [run, 0];
    return before + (isSameOrder ? "" : responseStart(run)) + segmentStart(run);
  }

  for await (const rows of inBatches<Row>(queries, exportPerformance, { lot_ids: lotIds })) {
    if (rows.length > 0) yield rows.map(textOf).join("");
  }
  // The schema has no empty performance.
  if (!previous) throw new Problem("b2mml.no-runs", {}, { status: 404 });
  yield `${segmentEnd}${responseEnd}</OperationsPerformance>\n`;
}

const stateOf = ({ isOpen }: Run): string => (isOpen ? "Running" : "Completed");

function responseStart(run: Run): string {
  const [order] = run.orders;
  return written(1, "<OperationsResponse>").concat(
    written(
      2,
      leaf("ID", order ?? run.id),
      leaf("OperationsType", "Production"),
      leaf("OperationsRequestID", order),
      leaf("ResponseState", run.orderState ? responseStates[run.orderState] : stateOf(run)),
    ),
  );
}

function segmentStart(run: Run): string {
  const actual = (element: string, field: string) => (id: string) =>
    branch(element, leaf("ID", id), leaf(field, id));
  return written(2, "<SegmentResponse>").concat(
    written(
      3,
      leaf("ID", run.id),
      leaf("Description", run.name),
      leaf("ActualStartTime", run.beganAt),
      leaf("ActualEndTime", run.endedAt),
      leaf("ProcessSegmentID", run.operation),
      run.orders.map((order) => leaf("OperationsRequestID", order)),
      leaf("SegmentState", stateOf(run)),
      run.people.map(actual("PersonnelActual", "PersonID")),
      run.equipment.map(actual("EquipmentActual", "EquipmentID")),
    ),
  );
}

function useOf({ role, kind }: Link): Xml {
  if (role === "input") return leaf("MaterialUse", "Consumed");
  if (kind === "scrap") return `<MaterialUse OtherValue="Scrap">Other</MaterialUse>`;
  if (kind === "worked") return `<MaterialUse OtherValue="Worked">Other</MaterialUse>`;
  return leaf("MaterialUse", kind === "by-product" ? "By-product Produced" : "Produced");
}

function materialActual(link: Link, number: number): Xml {
  return branch(
    "MaterialActual",
    leaf("ID", String(number)),
    leaf("MaterialDefinitionID", link.material),
    leaf("MaterialLotID", link.lot),
    useOf(link),
    quantity(link.quantity, link.unit),
  );
}
