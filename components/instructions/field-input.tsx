import { Diff } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Field as FormField } from "@/lib/features/instructions/schemas";
import { CameraButton } from "../scanning/camera";
import { Button } from "../ui/button";
import { Field, FieldError, SelectField, TextField } from "../ui/field";
import { Segmented } from "../ui/segmented";
import { toTyped } from "./typed-values";

/** The control for one field that an operator fills in. */
export function FieldInput({
  field: { type, unit, label: name, required, choices = [] },
  hint,
  error,
  value,
  onChange,
}: {
  field: FormField;
  hint: string;
  error: string | undefined;
  value: string;
  onChange(value: string): void;
}): ReactNode {
  const t = useTranslations("instructions");
  const choose = useTranslations("ui")("choose");
  const label = required ? name : t("optionalField", { name });
  const common = { label, hint, error, value, onChange };

  if (type === "text") return <TextField {...common} />;
  if (type === "choice") {
    const listed = choices.map((choice) => ({ value: choice, label: choice }));
    return <SelectField {...common} none={choose} choices={listed} />;
  }
  if (type === "checkbox") {
    // With a single box, "no" could not be told from "not looked at".
    const answers = [true, false].map((is) => ({ value: String(is), label: t(is ? "yes" : "no") }));
    return (
      <div className="flex flex-col gap-1.5">
        <p className="text-sm font-medium">{label}</p>
        <Segmented label={label} value={value} choices={answers} onChange={onChange} />
        {error ? <FieldError>{error}</FieldError> : <p className="text-sm text-muted">{hint}</p>}
      </div>
    );
  }
  return (
    <Field label={label} hint={hint} error={error}>
      {(control) => (
        <div className="flex items-center gap-2">
          <input
            {...control}
            type={type === "datetime" ? "datetime-local" : "text"}
            step={type === "datetime" && value.length > 16 ? "any" : undefined}
            inputMode={type === "number" ? "decimal" : undefined}
            data-takes-scans={type === "scan" ? "" : undefined}
            autoComplete="off"
            value={value}
            onChange={(event) => onChange(event.target.value)}
            // A scanner ends with Enter, which must not confirm the form.
            onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
          />
          {unit && <span className="text-muted">{unit}</span>}
          {type === "number" && (
            <Button
              icon={Diff}
              aria-label={t("changeSign")}
              onClick={() => onChange(value.startsWith("-") ? value.slice(1) : `-${value}`)}
            />
          )}
          {type === "datetime" && (
            <Button onClick={() => onChange(toTyped(type, new Date().toJSON(), "").slice(0, 16))}>
              {t("now")}
            </Button>
          )}
          {type === "scan" && <CameraButton onScan={onChange} />}
        </div>
      )}
    </Field>
  );
}
