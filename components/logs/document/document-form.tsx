import { Plus, X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { inWords } from "@/lib/features/logs/in-words";
import type { InputSchema } from "@/lib/features/logs/schemas";
import { Button } from "../../ui/button";
import { FieldError, SelectField } from "../../ui/field";
import { alternatives, asSchema, blank, isGroup, shapeFor } from "./shape";
import { ValueField } from "./value-field";

interface Document {
  root: InputSchema;
  /** By the path that the server names a field with, such as `lines[0].lot`. */
  fieldError(path: string): string | undefined;
}

interface PartProps {
  document: Document;
  path: string;
  name: string;
  label: string;
  required: boolean;
  schema: InputSchema;
  value: unknown;
  onChange(value: unknown): void;
}

const rowsPerStep = 20;

/** A form for any command's input, made from its JSON Schema. */
export function DocumentForm({
  schema,
  value,
  onChange,
  fieldError,
}: Pick<PartProps, "schema" | "value" | "onChange"> & Pick<Document, "fieldError">): ReactNode {
  const document = { root: schema, fieldError };
  return <Fields {...{ document, schema, value, onChange }} path="" />;
}

function Fields({
  document,
  path,
  schema,
  value,
  onChange,
}: Omit<PartProps, "name" | "label" | "required">): ReactNode {
  const t = useTranslations("logs.document");
  const group = isGroup(value) ? value : {};
  const options = alternatives(schema, document.root).filter(({ type }) => type === "object");
  const shape = shapeFor(group, options);
  const { properties = {}, required = [] } = shape;
  // Lotline makes an id that is left out, and nobody should have to type one.
  const isAsked = (name: string): boolean =>
    required.includes(name) || !(name === "id" && asSchema(properties[name]).pattern);
  const names = new Set([...Object.keys(properties).filter(isAsked), ...Object.keys(group)]);

  return (
    <div className="grid min-w-0 flex-1 gap-3 sm:grid-cols-2">
      {options.length > 1 && (
        <SelectField
          label={t("givenAs")}
          className="col-span-full"
          value={String(options.indexOf(shape))}
          choices={options.map((option, index) => ({
            value: String(index),
            label: option.title ?? (option.required ?? []).map(inWords).join(", "),
          }))}
          onChange={(index) => onChange(blank(asSchema(options[Number(index)]), document.root))}
        />
      )}
      {[...names].map((name) => (
        <Part
          key={name}
          document={document}
          name={name}
          path={path ? `${path}.${name}` : name}
          label={asSchema(properties[name]).title ?? inWords(name)}
          required={required.includes(name)}
          schema={asSchema(properties[name])}
          value={group[name]}
          onChange={(next) => onChange({ ...group, [name]: next })}
        />
      ))}
    </div>
  );
}

function Part(props: PartProps): ReactNode {
  const { document, path, name, label, required, schema, value, onChange } = props;
  const t = useTranslations("logs.document");
  const shape = shapeFor(value, alternatives(schema, document.root));
  const error = document.fieldError(path);

  if (shape.type !== "object" && shape.type !== "array") {
    const shown = required ? label : t("optional", { label });
    return (
      <ValueField
        {...{ name, shape, value, onChange, error, required }}
        label={shown}
        hint={schema.description}
        className="flex-1"
      />
    );
  }
  if (value == null) {
    return (
      <div className="col-span-full">
        <Button icon={Plus} onClick={() => onChange(blank(shape, document.root))}>
          {t("addTo", { label })}
        </Button>
      </div>
    );
  }
  return (
    <fieldset className="col-span-full flex min-w-0 flex-1 flex-col gap-3 rounded-lg border p-3">
      <legend className="px-1 text-sm font-semibold">{label}</legend>
      {Array.isArray(value) ? (
        <Rows {...props} schema={asSchema(shape.items)} value={value} />
      ) : (
        <Fields {...props} />
      )}
      {error && <FieldError>{error}</FieldError>}
      {!required && (
        <Button variant="quiet" icon={X} className="self-start" onClick={() => onChange(undefined)}>
          {t("remove", { label })}
        </Button>
      )}
    </fieldset>
  );
}

function Rows(props: PartProps & { value: unknown[] }): ReactNode {
  const { document, path, label, schema, value, onChange } = props;
  const t = useTranslations();
  const [shown, setShown] = useState(rowsPerStep);
  // A new row goes right below those in sight.
  const add = (): void => {
    onChange(value.toSpliced(shown, 0, blank(schema, document.root)));
    setShown(shown + 1);
  };

  return (
    <>
      {value.slice(0, shown).map((row, index) => {
        const rowLabel = t("logs.document.row", { label, number: index + 1 });
        return (
          <div key={index} className="flex items-end gap-1">
            <Part
              {...props}
              required
              path={`${path}[${index}]`}
              label={rowLabel}
              value={row}
              onChange={(next) => onChange(value.with(index, next))}
            />
            <Button
              variant="quiet"
              icon={X}
              aria-label={t("logs.document.remove", { label: rowLabel })}
              onClick={() => onChange(value.toSpliced(index, 1))}
            />
          </div>
        );
      })}
      <div className="flex flex-wrap items-center gap-3 text-muted">
        <Button icon={Plus} className="text-ink" onClick={add}>
          {t("logs.document.addRow")}
        </Button>
        {value.length > shown && (
          <>
            <Button className="text-ink" onClick={() => setShown(shown * 2)}>
              {t("ui.showMore")}
            </Button>
            {t("ui.shownOf", { shown, total: value.length })}
          </>
        )}
      </div>
    </>
  );
}
