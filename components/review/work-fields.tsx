import { Plus, X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { WorkLot } from "@/lib/features/review/schemas";
import { plainChoices, useChoices, useLocationChoices } from "../data/use-choices";
import { Button } from "../ui/button";
import { SelectField, TextField, type Choice } from "../ui/field";
import { LotField } from "./lot-field";
import { QuantityField } from "./quantity-field";
import { followRenames, isFields, lineLike, lineLists, lotLists, type Fields } from "./work-draft";

const linesAtOnce = 25;
const cell = "flex-1 basis-40";
const textFields = ["name", "number", "supplier", "customer", "reference", "reason", "expires"];

interface Context {
  work: Fields;
  /** The lots of the work as the server described them, for their names and units. */
  known: readonly WorkLot[];
  choices: Record<string, readonly Choice[]>;
}

/** A form for the input of any floor work. What it has no field for stays as it was. */
export function WorkFields({
  input,
  known = [],
  onChange,
}: {
  input: Fields;
  known?: readonly WorkLot[];
  onChange(input: Fields): void;
}): ReactNode {
  const locations = useLocationChoices();
  const choices = {
    material: useChoices("materials"),
    unit: useChoices("units"),
    operation: useChoices("operations"),
    equipment: useChoices("equipment"),
    location: locations,
  };
  return (
    <Line
      line={input}
      context={{ work: input, known, choices }}
      onChange={(next) => onChange(followRenames(input, next))}
    />
  );
}

function Line({
  line,
  context,
  onChange,
}: {
  line: Fields;
  context: Context;
  onChange(line: Fields): void;
}): ReactNode {
  const t = useTranslations("review.fields");
  const { work, known, choices } = context;
  const bound = (field: string) => ({
    label: t(field),
    className: cell,
    onChange: (value: unknown) => onChange({ ...line, [field]: value }),
  });
  const present = (fields: string[]): string[] => fields.filter((each) => line[each] !== undefined);
  const isSlotted = typeof line.slot === "string";
  const labelOf = (field: string): string =>
    isSlotted && (field === "lot" || field === "name") ? String(line.slot) : t(field);

  return (
    <div className="flex min-w-0 flex-1 flex-wrap items-start gap-3 empty:hidden">
      {present(["lot", "parent"]).map((field) => (
        <LotField
          key={field}
          {...bound(field)}
          label={labelOf(field)}
          value={line[field]}
          known={known}
        />
      ))}
      {present(textFields).map((field) => (
        <TextField
          key={field}
          {...bound(field)}
          label={labelOf(field)}
          type={field === "expires" ? "date" : "text"}
          required
          value={String(line[field])}
        />
      ))}
      {present(Object.keys(choices)).map((field) => {
        const value = String(line[field]);
        const offered = choices[field] ?? [];
        const asSent = offered.some((each) => each.value === value) ? [] : plainChoices([value]);
        return (
          <SelectField
            key={field}
            {...bound(field)}
            value={value}
            choices={[...asSent, ...offered]}
          />
        );
      })}
      {(line.quantity !== undefined || (line.lot !== undefined && line !== work)) && (
        <QuantityField
          title={labelOf(line.lot === undefined ? "name" : "lot")}
          {...{ line, work, known }}
          onChange={bound("quantity").onChange}
        />
      )}
      {[...lotLists, ...lineLists].map((field) => {
        const entries = line[field];
        return (
          Array.isArray(entries) &&
          entries.length > 0 && (
            <List key={field} {...{ field, entries, context }} onChange={bound(field).onChange} />
          )
        );
      })}
    </div>
  );
}

function List({
  field,
  entries,
  context,
  onChange,
}: {
  field: string;
  entries: unknown[];
  context: Context;
  onChange(entries: unknown[]): void;
}): ReactNode {
  const t = useTranslations("review");
  const [shown, setShown] = useState(linesAtOnce);
  const isOfLots = lotLists.includes(field);
  return (
    <fieldset className="flex w-full min-w-0 flex-col gap-3 rounded-lg border p-3">
      <legend className="px-1 font-semibold">{t(`fields.${field}`)}</legend>
      {entries.slice(0, shown).map((entry, index) => {
        const replace = (next: unknown): void => onChange(entries.with(index, next));
        const line = isFields(entry) ? entry : {};
        const add = (): void =>
          onChange(entries.toSpliced(index + 1, 0, isOfLots ? "" : lineLike(line)));
        return (
          <div key={index} className="flex items-start gap-2">
            {isOfLots ? (
              <LotField
                label={t("fields.lot")}
                className={cell}
                value={entry}
                known={context.known}
                onChange={replace}
              />
            ) : (
              <Line line={line} context={context} onChange={replace} />
            )}
            <div className="flex gap-2 pt-6.5">
              {(isOfLots || line.lot !== undefined) && (
                <Button icon={Plus} aria-label={t("addLot")} title={t("addLot")} onClick={add} />
              )}
              {entries.length > 1 && (
                <Button
                  icon={X}
                  aria-label={t("removeLine")}
                  title={t("removeLine")}
                  onClick={() => onChange(entries.toSpliced(index, 1))}
                />
              )}
            </div>
          </div>
        );
      })}
      {entries.length > shown && (
        <Button onClick={() => setShown(shown * 2)}>
          {t("showMore", { count: entries.length - shown })}
        </Button>
      )}
    </fieldset>
  );
}
