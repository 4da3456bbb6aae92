import { fold } from "@/lib/kernel/names";
import type { PredictorExtension, TabletFeature } from "@/lib/sync/predictor-extension";
import { definePredictor, put, Refused } from "@/lib/sync/replica";
import { operationKey, operationTable } from "../operations/replica";
import { runTable, type RunRow } from "../runs/replica";
import { propertiesFor, propertyTable, runValuesTable, type RunValue } from "./replica";
import { readings, setInput, valuesSchema, type Property, type PropertyValues } from "./schemas";

/** The values as the server will store them, under each property's own spelling. */
function checked(properties: Property[], values: PropertyValues): PropertyValues {
  const entries = Object.entries(values).map(([sent, value]) => {
    const property = properties.find(({ name }) => fold(name) === fold(sent));
    if (!property) throw new Refused("property.unknown", { name: sent });
    const { name, type } = property;
    const { types, amount } = readings(value);
    if (value !== null && !types.includes(type))
      throw new Refused("property.wrong-type", { name, type });
    return [name, type === "integer" || type === "decimal" ? amount : value];
  });
  return Object.fromEntries(entries) as PropertyValues;
}

function refuseMissing(missing: Property[]): void {
  if (missing.length > 0)
    throw new Refused("property.missing", ...missing.map(({ name }) => ({ name })));
}

/** A tablet sets the values of its open runs. All others are set at a desk. */
export const predictRunValues = definePredictor({
  type: "property.set",
  right: "properties.set",
  input: setInput,
  async predict({ record, material = "", serial = "", values }, view) {
    const run = await view.get(runTable, record);
    if (!run) throw new Refused("run.unknown");
    const properties = await propertiesFor(
      view,
      material ? "lot" : "run",
      material || run.operation,
    );
    const sent = checked(properties, values);
    const earlier = (await view.get(runValuesTable, run.id))?.values ?? [];
    const next: RunValue[] = [
      ...earlier.filter(
        (each) => each.material !== material || each.serial !== serial || !(each.name in sent),
      ),
      ...Object.entries(sent).flatMap(([name, value]) =>
        value === null ? [] : { material, serial, name, value },
      ),
    ];
    return {
      changes: [put(runValuesTable, { run: run.id, values: next })],
      summary: { operation: run.name, names: Object.keys(sent).join(", ") },
    };
  },
});

const onReceipt: PredictorExtension<{ material: string; properties?: PropertyValues }> = {
  types: ["lot.receive"],
  input: { properties: valuesSchema.optional() },
  async predict({ material, properties: values = {} }, view) {
    const properties = await propertiesFor(view, "lot", material);
    const sent = checked(properties, values);
    refuseMissing(properties.filter(({ name, required }) => required && sent[name] == null));
    return [];
  },
};

const onEnd: PredictorExtension<{ run: string }> = {
  types: ["run.end"],
  async predict({ run: id }, view, _context, { changes }) {
    const run = changes.findLast(({ table, key }) => table === runTable.name && key === id)
      ?.value as RunRow;
    const operation = await view.get(operationTable, operationKey(run.operation, run.version));
    const isScrap = (slot: string | null): boolean =>
      operation?.slots.find(({ name }) => name === slot)?.kind === "scrap";
    // Parents of serials, and lots that were only worked on, have no quantity.
    const made = run.lots.filter(
      ({ role, slot, quantity }) => role === "output" && quantity !== null && !isScrap(slot),
    );
    const values = (await view.get(runValuesTable, id))?.values ?? [];
    const entered = new Set(
      values.map(({ material, serial, name }) => [material, serial, name].join("\n")),
    );

    for (const material of new Set(["", ...made.map((lot) => lot.material ?? "")])) {
      const asked = await propertiesFor(view, material ? "lot" : "run", material || run.operation);
      const has = (name: string): boolean =>
        entered.has([material, "", name].join("\n")) ||
        (material !== "" &&
          made.every(
            (lot) => lot.material !== material || entered.has([material, lot.id, name].join("\n")),
          ));
      refuseMissing(asked.filter(({ name, required }) => required && !has(name)));
    }
    return [{ table: runValuesTable.name, key: id, value: null }];
  },
};

export const propertiesOnTablet: TabletFeature = {
  tables: [propertyTable, runValuesTable],
  predictors: [predictRunValues],
  extensions: [onReceipt, onEnd],
};
