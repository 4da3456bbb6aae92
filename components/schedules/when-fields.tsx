import type { ReactNode } from "react";
import { useLocale, useTranslations } from "use-intl";
import { delayUnits, intervalUnits, type Rule } from "@/lib/features/schedules/schemas";
import { limits } from "@/lib/kernel/limits";
import { timeZoneChoices } from "../data/use-choices";
import { CheckboxField, FieldError, SelectField, TextField } from "../ui/field";
import { allWeekdays, weekdayName } from "./rule-text";

const kinds = ["once", "delay", "interval", "daily"] as const;

export const blankWhen = {
  kind: "once" as Rule["kind"],
  at: "",
  amount: "",
  unit: "minutes",
  time: "",
  weekdays: allWeekdays,
  timeZone: "UTC",
};
export type When = typeof blankWhen;

export function ruleOf({ kind, at, amount, unit, time, weekdays }: When): unknown {
  // The browser's control gives no seconds.
  if (kind === "once") return { kind, at: `${at}:00` };
  return kind === "daily" ? { kind, time, weekdays } : { kind, amount: Number(amount), unit };
}

export function WhenFields({
  when,
  onChange,
  fieldError,
}: {
  when: When;
  onChange(when: When): void;
  fieldError(path: string): string | undefined;
}): ReactNode {
  const t = useTranslations("schedules");
  const locale = useLocale();
  const { kind, weekdays } = when;
  const field = (name: "at" | "amount" | "unit" | "time" | "timeZone") => ({
    label: t(`fields.${name}`),
    value: when[name],
    required: true,
    error: fieldError(`rule.${name}`),
    onChange: (value: string) => onChange({ ...when, [name]: value }),
  });
  const here = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  const units = kind === "delay" ? delayUnits : intervalUnits;
  const weekdaysError = fieldError("rule.weekdays");

  return (
    <div className="grid gap-3 sm:grid-cols-3">
      <SelectField
        label={t("when")}
        value={kind}
        choices={kinds.map((value) => ({ value, label: t(`kinds.${value}`) }))}
        onChange={(next) => onChange({ ...when, kind: next as Rule["kind"], unit: "minutes" })}
      />
      {kind === "once" && <TextField type="datetime-local" {...field("at")} />}
      {kind === "daily" && <TextField type="time" {...field("time")} />}
      {kind === "once" || kind === "daily" ? (
        <SelectField
          {...field("timeZone")}
          hint={when.timeZone === here ? undefined : t("otherZone", { here })}
          choices={timeZoneChoices(here)}
        />
      ) : (
        <>
          <TextField type="number" min={1} max={limits.timerAmount} {...field("amount")} />
          <SelectField
            {...field("unit")}
            choices={units.map((value) => ({ value, label: t(`units.${value}`) }))}
          />
        </>
      )}
      {kind === "daily" && (
        <fieldset className="col-span-full flex flex-wrap gap-x-5">
          <legend className="text-sm font-medium">{t("fields.weekdays")}</legend>
          {allWeekdays.map((day) => (
            <CheckboxField
              key={day}
              label={weekdayName(day, locale)}
              checked={weekdays.includes(day)}
              onChange={(isOn) =>
                onChange({
                  ...when,
                  weekdays: isOn ? [...weekdays, day] : weekdays.filter((each) => each !== day),
                })
              }
            />
          ))}
          {weekdaysError && <FieldError>{weekdaysError}</FieldError>}
        </fieldset>
      )}
    </div>
  );
}
