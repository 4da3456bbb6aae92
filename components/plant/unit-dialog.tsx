import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { UnitRow } from "@/lib/features/units/replica";
import { Dialog } from "../ui/dialog";
import { SelectField, TextField } from "../ui/field";
import { FieldGrid, useFields } from "../workflows/command-dialog";
import { useCatalog } from "./catalog";
import { Disclosure } from "../ui/disclosure";
import { RecordForm } from "./record-form";
import type { Editing } from "./use-editing";

export function baseUnitOf(units: readonly UnitRow[], dimension: string): UnitRow | undefined {
  const bases = units.filter(
    (unit) =>
      unit.dimension === dimension && unit.factor === unit.divisor && Number(unit.offset) === 0,
  );
  return bases.find(({ supplied }) => supplied) ?? bases[0];
}

/** A plant's own dimensions have no translation. */
export function useDimensionName(): (dimension: string) => string {
  const t = useTranslations("plant.units.dimensions");
  return (dimension) => (t.has(dimension) ? t(dimension) : dimension);
}

export function UnitDialog(editing: Editing<UnitRow>): ReactNode {
  const { opened } = editing;
  const t = useTranslations("plant");
  const dimensionName = useDimensionName();
  const { units } = useCatalog();
  const [{ code, name, dimension, ...conversion }, field] = useFields({
    code: opened?.code ?? "",
    name: opened?.name ?? "",
    dimension: opened?.dimension ?? "",
    factor: opened?.factor ?? "",
    divisor: opened?.divisor ?? "1",
    offset: opened?.offset ?? "0",
  });
  const dimensions = [...new Set(units.map((unit) => unit.dimension))];
  const base = baseUnitOf(units, dimension)?.code ?? dimension;
  const disabled = opened !== null;
  const decimal = { type: "number", step: "any", required: true, disabled };
  // Dimensions are stored in lower case, so two symbols that differ only by case must not share one.
  const ownDimension = dimensions.includes(code.toLowerCase()) ? `${name} ${code}` : code;

  return (
    <Dialog
      title={opened?.name ?? t("units.new")}
      description={t("units.fixedNote")}
      wide
      onClose={editing.onCancel}
    >
      <RecordForm
        {...editing}
        type="unit.define"
        input={{
          code,
          name,
          ...(dimension ? { dimension, ...conversion } : { dimension: ownDimension, factor: "1" }),
        }}
        outline={(unit) => [[t("fields.name"), unit.name]]}
      >
        <FieldGrid>
          <TextField label={t("fields.name")} {...field("name")} required />
          <TextField label={t("units.symbol")} {...field("code")} disabled={disabled} required />
          <SelectField
            label={t("fields.dimension")}
            none={t("units.noConversion")}
            choices={dimensions.map((value) => ({ value, label: dimensionName(value) }))}
            {...field("dimension")}
            disabled={disabled}
          />
          {dimension && (
            <TextField label={t("units.factor", { base })} {...decimal} {...field("factor")} />
          )}
        </FieldGrid>
        {dimension && (
          <Disclosure title={t("units.exact")}>
            <p className="text-muted">{t("units.formula", { base })}</p>
            <FieldGrid>
              <TextField label={t("fields.divisor")} {...decimal} {...field("divisor")} />
              <TextField label={t("fields.offset")} {...decimal} {...field("offset")} />
            </FieldGrid>
          </Disclosure>
        )}
      </RecordForm>
    </Dialog>
  );
}
