import { fold } from "@/lib/kernel/names";
import { exactly, planDefinitions, versionOf } from "../records/definitions";
import { asNumber, rowsOf } from "../records/rows";
import { spellUnits } from "../records/units";
import type { Handler } from "./handler";
import list from "./sql/list-materials.sql";

export const materials: Handler = {
  list,
  readRight: "plant.read",
  async plan(tables, planning) {
    const rows = rowsOf(tables);
    await spellUnits(planning, rows, ["unit"]);
    await planDefinitions(planning, rows, {
      sort: "materials",
      key: "code",
      list,
      fields: { name: exactly, unit: exactly, shelf_life_days: exactly },
      save(row, stored) {
        const { code = "", name, unit = stored?.unit, shelf_life_days } = row.values;
        if (unit == null) {
          // That is how an export shows a material which is known only from imported history.
          if (!stored && name === code) planning.passOver(row, "no-unit");
          else planning.fault(row, "unit", "missing");
          return undefined;
        }
        planning.materialUnits.set(fold(code), unit);
        if (shelf_life_days) planning.perishables.add(fold(code));
        const shelfLifeDays = asNumber(shelf_life_days);
        return {
          type: "material.define",
          input: { code, name, unit, shelfLifeDays, version: versionOf(stored) },
          blames: { "material.unit-in-use": "unit", "input.invalid": "shelf_life_days" },
        };
      },
    });
  },
};
