import { CircleHelp } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Question } from "@/lib/exchange/tables/catalogue";
import { dateOrders, decimalMarks } from "@/lib/exchange/tables/table";
import { Disclosure } from "../../ui/disclosure";
import { SelectField } from "../../ui/field";
import { useFormat } from "../../ui/format";
import type { BatchState } from "./use-batch";

const encodings = [
  ...["utf-8", "utf-16le", "windows-1252", "windows-1250", "windows-1251", "windows-1253"],
  ...["windows-1254", "windows-1257", "macintosh", "shift_jis", "gb18030", "big5", "euc-kr"],
];

/** What the file leaves open. An answer holds for all its columns, so each is asked once. */
export function Questions({
  questions,
  settings,
  change,
}: BatchState & { questions: Question[] }): ReactNode {
  const t = useTranslations("transfer.reading");
  const format = useFormat();
  // With no grouping and a named month, since a reading must not itself be open to two.
  const readingText = (option: Question["option"], reading: string): string => {
    if (option === "decimal") return reading.replace(".", format.decimalMark);
    return option === "dateOrder" ? reading.replace(/^\d{4}-\d\d-\d\d$/, format.date) : reading;
  };
  return questions
    .filter(({ option }, index) => questions.findIndex((each) => each.option === option) === index)
    .map(({ option, column = "", value = "", choices }) => (
      <fieldset key={option} className="min-w-0 rounded-lg border border-edge px-4 pb-2">
        <legend className="flex items-center gap-2 px-1 font-semibold wrap-anywhere">
          <CircleHelp className="size-5 shrink-0" />
          {t(`questions.${option}`, { column, value })}
        </legend>
        {choices.map((choice) => (
          <label key={choice.value} className="flex min-h-12 items-center gap-3 wrap-anywhere">
            <input
              type="radio"
              name={option}
              className="size-6 shrink-0 accent-action"
              checked={settings[option] === choice.value}
              onChange={() => change({ [option]: choice.value })}
            />
            <span>
              <span className="font-medium">{readingText(option, choice.reading)}</span>{" "}
              <span className="text-muted">
                ({option === "encoding" ? choice.value : t(`${option}s.${choice.value}`)})
              </span>
            </span>
          </label>
        ))}
      </fieldset>
    ));
}

export function ReadingOptions({ kind, detection, settings, change }: BatchState): ReactNode {
  const t = useTranslations("transfer.reading");
  const hasTimes = kind?.fields.some(({ name, type }) => type === "time" && settings.map?.[name]);
  const zones = [settings.timeZone ?? "UTC", "UTC", ...Intl.supportedValuesOf("timeZone")];
  const select = (option: Question["option"], values: readonly string[]): ReactNode => (
    <SelectField
      label={t(option)}
      none={t("detected")}
      choices={[...new Set([...values, settings[option] || []].flat())].map((value) => ({
        value,
        label: option === "encoding" ? value : t(`${option}s.${value}`),
      }))}
      value={settings[option] ?? ""}
      onChange={(value) => change({ [option]: value || undefined })}
    />
  );
  return (
    <>
      {hasTimes && (
        <SelectField
          label={t("timeZone")}
          hint={t("timeZoneHint")}
          className="max-w-lg"
          choices={[...new Set(zones)].map((value) => ({ value, label: value }))}
          value={settings.timeZone}
          onChange={(timeZone) => change({ timeZone })}
        />
      )}
      <Disclosure title={t("title")} startsOpen={!detection}>
        <div className="grid gap-3 sm:grid-cols-3">
          {select("encoding", encodings)}
          {select("decimal", decimalMarks)}
          {select("dateOrder", dateOrders)}
        </div>
      </Disclosure>
    </>
  );
}
