import { fold } from "@/lib/kernel/names";
import convertQuantities from "../kinds/sql/convert-quantities.sql";
import listUnits from "../kinds/sql/list-units.sql";
import type { Planning } from "./planning";
import type { Row } from "./rows";

const otherNames: Partial<Record<string, string[]>> = {
  ea: ["pc", "pcs", "piece", "pieces"],
  kg: ["kgs"],
  lb: ["lbs"],
  L: ["liter", "liters", "ltr"],
};

/** `KG` and `kilogram` become `kg`, where only one unit fits. Any other is left to be refused. */
export async function spellUnits(
  planning: Planning,
  rows: readonly Row[],
  fields: readonly string[],
): Promise<void> {
  const units = await planning.queries.rows<{ code: string; name: string }>(listUnits);
  const codes = new Map(units.map(({ code }) => [code, code]));
  for (const { at, values } of rows) {
    for (const field of fields) {
      const value = values[field];
      if (value === undefined) continue;
      if (!codes.has(value)) {
        const fitting = units.filter(({ code, name }) =>
          [code, name, `${name}s`].map(fold).includes(fold(value)),
        );
        const [unit, other] =
          fitting.length > 0
            ? fitting
            : units.filter(({ code }) => otherNames[code]?.includes(fold(value)));
        codes.set(value, unit && !other ? unit.code : value);
        if (unit && !other) {
          const place = { file: at.file, row: at.row, column: at.headers?.[field] ?? field };
          planning.findings.note("unit", { ...place, value, unit: unit.code });
        }
      }
      values[field] = codes.get(value);
    }
  }
}

interface Measure {
  material: string;
  quantity: string;
  unit: string;
}

/** For each row, the quantity in its material's unit. `fields` says where a row has each part. */
export async function inMaterialUnits(
  planning: Planning,
  rows: readonly Row[],
  fields: Measure,
): Promise<{ quantity?: string; unit?: string }[]> {
  await spellUnits(planning, rows, [fields.unit]);
  const column = (part: keyof Measure): unknown[] => rows.map(({ values }) => values[fields[part]]);
  const converted = await planning.queries.rows<{ quantity: string | null; unit: string | null }>(
    convertQuantities,
    {
      materials: column("material"),
      quantities: column("quantity"),
      units: column("unit"),
      new_units: rows.map(({ values }) =>
        planning.materialUnits.get(fold(values[fields.material] ?? "")),
      ),
    },
  );
  return rows.map((row, index) => {
    const given = row.values[fields.quantity];
    const { quantity = null, unit = null } = converted[index] ?? {};
    // Where the material has no unit, its command says so.
    if (given !== undefined && unit !== null && quantity === null) {
      planning.fault(row, fields.unit, "unit", { unit });
    }
    return quantity === null || unit === null
      ? { quantity: given, unit: row.values[fields.unit] }
      : { quantity, unit };
  });
}

/** For commands that take quantities only in the material's unit. */
export async function convertInPlace(
  planning: Planning,
  rows: readonly Row[],
  fields: Measure,
): Promise<void> {
  const converted = await inMaterialUnits(planning, rows, fields);
  rows.forEach(({ values }, index) => {
    values[fields.quantity] = converted[index]?.quantity;
    values[fields.unit] = converted[index]?.unit;
  });
}
