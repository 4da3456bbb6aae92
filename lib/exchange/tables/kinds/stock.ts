import { fold } from "@/lib/kernel/names";
import {
  differences,
  exactly,
  inAnyCase,
  pathOrId,
  placeOf,
  type Differences,
  type Same,
  type Stored,
} from "../records/definitions";
import type { Planning } from "../records/planning";
import { rowsOf, tidyPath, type Row } from "../records/rows";
import { inMaterialUnits, spellUnits } from "../records/units";
import type { Handler } from "./handler";
import findStock from "./sql/find-stock.sql";
import list from "./sql/list-stock.sql";

/** Stored with the commands, so it is in no reader's language. */
const reason = "Opening stock";
const gone = ["scrapped", "shipped", "terminated"];

/** A row matches a lot as it is now or as it first came, so the same file never does harm later. */
const orAtFirst =
  (field: string, same: Same): Same =>
  (given, now, lot) =>
    same(given, now, lot) || same(given, lot[`first_${field}`] ?? "", { place_id: lot.first_id });

const fields = {
  quantity: orAtFirst("quantity", exactly),
  second_quantity: orAtFirst("second_quantity", exactly),
  second_unit: exactly,
  number: inAnyCase,
  supplier: inAnyCase,
  expires: orAtFirst("expires", exactly),
  location: orAtFirst("location", pathOrId),
};

/** Opening stock only adds lots. What happens to them later is recorded where it happens. */
export const stock: Handler = {
  list,
  readRight: "lots.read",
  takesLots: true,
  async plan(tables, planning) {
    const rows = rowsOf(tables);
    for (const { values } of rows) values.location &&= tidyPath(values.location);
    await spellUnits(planning, rows, ["second_unit"]);
    const measure = { material: "material", quantity: "quantity", unit: "unit" };
    const quantities = await inMaterialUnits(planning, rows, measure);
    const found = await planning.queries.rows<Stored>(findStock, {
      lots: rows.map(({ values }) => values.lot),
      materials: rows.map(({ values }) => values.material),
      are_numbers: rows.map(isNumber),
    });
    const earlier = new Map<string, Row>();
    planning.count("stock", "unchanged", 0);

    rows.forEach((row, index) => {
      const { lot = "", material = "" } = row.values;
      const stored = found[index] ?? {};
      const key = fold(stored.name ?? `${material}\t${lot}`);
      const first = earlier.get(key);
      earlier.set(key, first ?? row);
      if (first) planning.fault(row, "lot", "lot-twice", placeOf(first));
      else if (stored.is_ambiguous) planning.fault(row, "lot", "lot-ambiguous", { material });
      else if (stored.name) planKnown(planning, row, quantities[index]?.quantity, stored);
      else planNew(planning, row, stored.new_name ?? lot, stored);
    });
  },
};

/** A file with a column for suppliers' numbers gives the plant's own names as its lots. */
function isNumber({ at }: Row): boolean {
  return at.headers?.number === undefined;
}

function planNew(planning: Planning, row: Row, name: string, stored: Stored): void {
  const { lot, material, quantity, unit, supplier, expires, location, status } = row.values;
  // An export of all lots also has containers, history, and lots that are gone.
  if (status && (gone.includes(status) || quantity === undefined)) {
    return planning.passOver(row, "no-stock");
  }
  const missing = ["material", "quantity"].find((field) => row.values[field] === undefined);
  if (missing) return planning.fault(row, missing, "missing");

  const { second_quantity: secondQuantity, second_unit: secondUnit } = row.values;
  const number = row.values.number ?? (isNumber(row) || name !== lot ? lot : undefined);
  const receipt = { name, material, quantity, unit, number, supplier, expires, location };
  planning.send({
    type: "lot.receive",
    input: { ...receipt, secondQuantity, secondUnit },
    at: row.at,
  });
  holdIfAsked(planning, row, name);
  noteFreshExpiry(planning, row, stored);
  planning.count("stock", "added");
  planning.showAdded(name, row);
}

function planKnown(planning: Planning, row: Row, quantity: string | undefined, lot: Stored): void {
  const { status = "", supplier } = row.values;
  const isHistory = lot.origin === "imported";
  const compared = { ...row.values, quantity, supplier: isHistory ? undefined : supplier };
  const differing = differences(fields, compared, lot);
  if (isHistory && lot.quantity === null && quantity !== undefined && !gone.includes(status)) {
    return planForHistory(planning, row, lot, differing);
  }
  const field = differing[0]?.field ?? (status === "hold" && !lot.was_held ? "status" : undefined);
  if (field) planning.fault(row, field, "lot-exists");
  else planning.count("stock", "unchanged");
}

/** The stock joins the lot that imported history made, so that a recall finds it. */
function planForHistory(planning: Planning, row: Row, lot: Stored, differing: Differences): void {
  const { at, values } = row;
  const { quantity, unit, expires, location } = values;
  if (values.second_quantity) return planning.fault(row, "second_quantity", "lot-history");
  if (differing.some(({ field }) => field === "number")) {
    return planning.fault(row, "number", "lot-history");
  }
  if (!lot.material) return planning.fault(row, "material", "missing");
  if (values.supplier) planning.findings.noteOnce("no-supplier", { file: at.file, row: at.row });

  const name = lot.name ?? "";
  const input = { name, material: lot.material, quantity, unit, expires, joinsHistory: true };
  planning.send({ type: "lot.receive", input, at });
  if (location) {
    planning.send({ type: "lot.move", input: { lots: [name], location }, at, follows: true });
  }
  holdIfAsked(planning, row, name);
  planning.count("stock", "changed");
  planning.showChanged(name, at, differing);
}

/** A receipt counts the shelf life from today, and opening stock is older than that. */
function noteFreshExpiry(planning: Planning, { at, values }: Row, stored: Stored): void {
  const isPerishable =
    stored.shelf_life_days || planning.perishables.has(fold(values.material ?? ""));
  if (isPerishable && !values.expires) {
    planning.findings.noteOnce("fresh-expiry", { file: at.file, row: at.row });
  }
}

function holdIfAsked(planning: Planning, { at, values }: Row, name: string): void {
  if (values.status !== "hold") return;
  planning.send({ type: "lot.hold", input: { lots: [name], reason }, at, follows: true });
}
