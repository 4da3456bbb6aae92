import { exactly, inAnyCase, planDefinitions, versionOf } from "../records/definitions";
import { asNumber, rowsOf, tidyPath, type Row } from "../records/rows";
import type { Handler } from "./handler";
import list from "./sql/list-equipment.sql";

const depthOf = ({ values }: Row): number => values.path?.split("/").length ?? 0;

export const equipment: Handler = {
  list,
  readRight: "plant.read",
  plan(tables, planning) {
    const rows = rowsOf(tables);
    for (const { values } of rows) values.path = tidyPath(values.path ?? "");
    // Otherwise a row would make its missing parent, with a guessed id and level.
    rows.sort((a, b) => depthOf(a) - depthOf(b));
    return planDefinitions(planning, rows, {
      sort: "equipment",
      key: "path",
      list,
      fields: { id: inAnyCase, level: exactly, capacity: exactly },
      save: ({ values: { path, id, level, capacity } }, stored) => ({
        type: "equipment.define",
        input: { path, id, level, capacity: asNumber(capacity), version: versionOf(stored) },
        blames: { "equipment.id-taken": "id", "equipment.id-fixed": "id" },
      }),
    });
  },
};
