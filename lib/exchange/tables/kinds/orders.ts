import { exactly, inAnyCase, pathOrId, planDefinitions, versionOf } from "../records/definitions";
import { rowsOf, tidyPath } from "../records/rows";
import { convertInPlace } from "../records/units";
import type { Handler } from "./handler";
import list from "./sql/list-orders.sql";

export const orders: Handler = {
  list,
  readRight: "plant.read",
  async plan(tables, planning) {
    const rows = rowsOf(tables);
    for (const { values } of rows) values.equipment &&= tidyPath(values.equipment);
    const measure = { material: "material", quantity: "quantity", unit: "unit" };
    await convertInPlace(planning, rows, measure);
    await planDefinitions(planning, rows, {
      sort: "orders",
      key: "order",
      list,
      fields: {
        material: inAnyCase,
        quantity: exactly,
        due: exactly,
        workflow: inAnyCase,
        bill: inAnyCase,
        equipment: pathOrId,
        state: exactly,
      },
      save({ values }, stored) {
        // The command empties what it is not given.
        const kept = (field: string): string | undefined =>
          values[field] ?? stored?.[field] ?? undefined;
        const input = {
          code: values.order,
          material: values.material,
          quantity: values.quantity,
          due: kept("due"),
          workflow: kept("workflow"),
          bill: kept("bill"),
          equipment: kept("equipment"),
          state: values.state,
          version: versionOf(stored),
        };
        return { type: "order.define", input, blames: { "order.material-fixed": "material" } };
      },
    });
  },
};
