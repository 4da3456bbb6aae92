import { fold } from "@/lib/kernel/names";
import {
  differences,
  exactly,
  inAnyCase,
  placeOf,
  planDefinitions,
  versionOf,
} from "../records/definitions";
import type { Planning } from "../records/planning";
import { asFlag, rowsOf, type Row } from "../records/rows";
import { convertInPlace } from "../records/units";
import type { Handler } from "./handler";
import listLines from "./sql/list-bill-lines.sql";
import listBills from "./sql/list-bills.sql";
import unknownMaterials from "./sql/unknown-materials.sql";

const headFields = { material: inAnyCase, quantity: exactly, default: exactly };

/** A row for each component. A bill's rows replace all of its lines. */
export const bills: Handler = {
  list: listLines,
  readRight: "plant.read",
  async plan(tables, planning) {
    const rows = rowsOf(tables);
    // Without a quantity, the lines are for one of the unit that is given.
    for (const { values } of rows) if (values.unit) values.quantity ??= "1";
    await convertInPlace(planning, rows, {
      material: "material",
      quantity: "quantity",
      unit: "unit",
    });
    await convertInPlace(planning, rows, {
      material: "component",
      quantity: "component_quantity",
      unit: "component_unit",
    });
    await checkComponents(planning, rows);

    const linesOf = groupByBill(planning, rows);
    await planDefinitions(planning, [...linesOf.keys()], {
      sort: "bills",
      key: "bill",
      list: listBills,
      fields: { ...headFields, component: inAnyCase },
      save(head, stored) {
        const { bill: code, material, quantity = stored?.quantity ?? undefined } = head.values;
        const isDefault = asFlag(head.values.default);
        const lines = linesOf.get(head);
        return {
          type: "bill.define",
          input: { code, material, quantity, lines, isDefault, version: versionOf(stored) },
          blames: { "bill.material-fixed": "material", "bill.default-taken": "default" },
        };
      },
    });
  },
};

/** The command would refuse these too, but for the whole bill, without saying in which row. */
async function checkComponents(planning: Planning, rows: readonly Row[]): Promise<void> {
  const codes = rows.map(({ values }) => values.component);
  const found = await planning.queries.rows<{ code: string }>(unknownMaterials, { codes });
  const unknown = new Set(found.map(({ code }) => code));
  for (const row of rows) {
    const { component = "", component_quantity } = row.values;
    if (unknown.has(component) && !planning.materialUnits.has(fold(component))) {
      planning.fault(row, "component", "unknown-material");
    } else if (component_quantity === "0") planning.fault(row, "component_quantity", "zero");
  }
}

interface Line {
  material: string;
  quantity: string;
}

/** One head for each bill in each file. Its `component` spells all its lines, for comparing. */
function groupByBill(planning: Planning, rows: readonly Row[]): Map<Row, Line[]> {
  const heads = new Map<string, Row>();
  const linesOf = new Map<Row, Line[]>();
  const faulty = new Set<Row>();
  for (const row of rows) {
    const key = `${row.at.file}\t${fold(row.values.bill ?? "")}`;
    const head = heads.get(key) ?? { at: row.at, values: { ...row.values } };
    heads.set(key, head);
    for (const { field, from, to } of differences(headFields, row.values, head.values)) {
      if (from === null) head.values[field] = to ?? undefined;
      else planning.fault(row, field, "bill-differs", placeOf(head));
    }
    const { component: material = "", component_quantity: quantity = "" } = row.values;
    const lines = linesOf.get(head) ?? [];
    if (planning.isFaulty(row)) faulty.add(head);
    lines.push({ material, quantity });
    linesOf.set(head, lines);
  }
  for (const head of faulty) linesOf.delete(head);
  for (const [{ values }, lines] of linesOf) {
    values.component_quantity = values.component_unit = undefined;
    values.component = lines
      .map(({ material, quantity }) => `${material} × ${quantity}`)
      .join("; ");
  }
  return linesOf;
}
