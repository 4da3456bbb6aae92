import type { Queries } from "@/lib/db/database";
import { inBatches } from "@/lib/db/stream";
import exportLots from "../sql/export-lots.sql";
import exportMaterials from "../sql/export-materials.sql";
import { writeClasses } from "./classes";
import {
  branch,
  documentStart,
  leaf,
  ownField,
  property,
  quantity,
  written,
  type Value,
  type Xml,
} from "./xml";

interface MaterialRow {
  code: string;
  name: string;
  unit: string | null;
  shelfLifeDays: number | null;
  classes: string[];
  values: Value[];
}

type Optional = "number" | "supplier" | "material" | "expires" | "location" | "quantity" | "unit";
type LotRow = Record<Optional, string | null> & { name: string; status: string; values: Value[] };

const dispositions: Record<string, string> = {
  active: "In-Process",
  complete: "UnRestricted",
  hold: "Restricted",
};

export async function* writeMaterials(
  queries: Queries,
  lotIds: string[] | null,
): AsyncGenerator<string> {
  yield documentStart("MaterialInformation");
  yield await writeClasses(queries, "Material");
  for await (const rows of inBatches<MaterialRow>(queries, exportMaterials, { lot_ids: lotIds })) {
    yield written(1, rows.map(definition));
  }
  for await (const rows of inBatches<LotRow>(queries, exportLots, { lot_ids: lotIds })) {
    yield written(1, rows.map(lot));
  }
  yield "</MaterialInformation>\n";
}

function definition({ code, name, unit, shelfLifeDays, classes, values }: MaterialRow): Xml {
  const element = "MaterialDefinitionProperty";
  return branch(
    "MaterialDefinition",
    leaf("ID", code),
    leaf("Description", name),
    ownField(element, "unit", unit),
    ownField(element, "shelfLifeDays", shelfLifeDays),
    values.map((value) => property(element, value)),
    classes.map((each) => leaf("MaterialClassID", each)),
  );
}

function lot(row: LotRow): Xml {
  const element = "MaterialLotProperty";
  const place = [leaf("Location", row.location), leaf("LocationType", "Equipment")];
  return branch(
    "MaterialLot",
    leaf("ID", row.name),
    leaf("MaterialDefinitionID", row.material),
    leaf("Status", row.status),
    leaf("Disposition", dispositions[row.status] ?? "Closed"),
    (["expires", "supplier", "number"] as const).map((field) =>
      ownField(element, field, row[field]),
    ),
    row.values.map((value) => property(element, value)),
    row.location !== null && branch("StorageLocation", place),
    quantity(row.quantity, row.unit),
  );
}
