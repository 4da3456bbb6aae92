import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { fieldsInRun, judge } from "@/lib/features/instructions/judge";
import { predictConfirm, predictCorrect } from "@/lib/features/instructions/predict";
import { entriesOf } from "@/lib/features/instructions/progress";
import type { InstructionRecord, Item, Value } from "@/lib/features/instructions/schemas";
import { useDraft } from "../data/use-draft";
import { useRecord } from "../data/use-record";
import { useWording } from "../data/wording";
import { useScanner } from "../scanning/use-scanner";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { FieldError, Form, TextAreaField } from "../ui/field";
import { useFormat } from "../ui/format";
import { Notice } from "../ui/notice";
import { FieldInput } from "./field-input";
import { Picture } from "./picture";
import { toTyped, toValue } from "./typed-values";
import { useFieldText } from "./use-field-text";

/** Fills in a data form, or corrects it once it has been confirmed. */
export function EntryDialog({
  record,
  item,
  onClose,
}: {
  record: InstructionRecord;
  item: Item;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("instructions");
  const wording = useWording();
  const text = useFieldText();
  const { decimalMark } = useFormat();
  const recorder = useRecord();
  const [hasTried, setHasTried] = useState(false);
  const [strayScan, setStrayScan] = useState<string>();
  // What was on record when the form opened, so that a colleague's newer entry is not overwritten.
  const [last] = useState(entriesOf(record, item.number).at(-1));

  const { run, code: instruction, version } = record;
  const fields = fieldsInRun(item, record.limits);
  const entered = fields.filter(({ type }) => type !== "formula");
  const draftKey = ["entry", run, instruction, version, item.number, last?.revision].join("/");
  const [draft, update] = useDraft(draftKey, {
    typed: Object.fromEntries(
      entered.map(({ key, type }) => [key, toTyped(type, last?.values[key], decimalMark)]),
    ),
    comment: "",
    reason: "",
  });
  const enter = (key: string, value: string): void =>
    update((old) => ({ ...old, typed: { ...old.typed, [key]: value } }));
  useScanner((scanned) => {
    const scans = entered.filter(({ type }) => type === "scan");
    const wanted = scans.length === 1 ? scans[0] : scans.find(({ key }) => !draft?.typed[key]);
    if (wanted) enter(wanted.key, scanned);
    setStrayScan(wanted ? undefined : scanned);
  });
  if (!draft) return null;

  const values: Record<string, Value> = {};
  for (const { key, type } of entered) {
    const value = toValue(type, draft.typed[key] ?? "", decimalMark);
    if (value !== undefined) values[key] = value;
  }
  const comment = draft.comment.trim() || undefined;
  const reason = draft.reason.trim();
  const verdict = judge(item, record.limits, { values, comment });
  const problemWith = (key: string | null): string | undefined => {
    const found = verdict.problems.find(
      ({ code, field }) => (code === "entry.needs-comment" ? null : field) === key,
    );
    return hasTried && found ? wording.text(`errors.${found.code}`, found) : undefined;
  };

  async function submit(): Promise<void> {
    setHasTried(true);
    if (verdict.problems.length > 0 || (last && !reason)) return;
    const entry = { run, instruction, version, item: item.number, values, comment };
    const options = { draft: draftKey };
    const id = await (last
      ? recorder.record(predictCorrect, { ...entry, reason, replaces: last.revision }, options)
      : recorder.record(predictConfirm, entry, options));
    if (id) onClose();
  }

  return (
    <Dialog
      title={t("itemOf", { item: item.number, name: record.name })}
      description={<span className="whitespace-pre-line">{item.text}</span>}
      wide
      focusesFirstField={false}
      onClose={onClose}
    >
      <Form onSubmit={submit}>
        {item.picture && <Picture sha256={item.picture} />}
        <div className="grid items-start gap-4 sm:grid-cols-2">
          {fields.map((field) => {
            const { key, label } = field;
            const isBreach = verdict.breaches.some((breach) => breach.field === key);
            const hint = text.specification(field);
            const error = problemWith(key);
            return (
              <div key={key} className="flex min-w-0 flex-col gap-1.5">
                {field.type === "formula" ? (
                  <>
                    <label className="flex flex-col gap-1.5 text-sm font-medium">
                      {label}
                      <output className="rounded-lg bg-sunken p-3 text-base tabular-nums">
                        {text.value(field, verdict.values[key], isBreach)}
                      </output>
                    </label>
                    <p className="text-sm text-muted">{hint}</p>
                    {error && <FieldError>{error}</FieldError>}
                  </>
                ) : (
                  <FieldInput
                    {...{ field, hint, error }}
                    value={draft.typed[key] ?? ""}
                    onChange={(value) => enter(key, value)}
                  />
                )}
                {isBreach && <Notice tone="bad">{t("breachOf", { label })}</Notice>}
              </div>
            );
          })}
        </div>
        <TextAreaField
          label={t("comment")}
          rows={2}
          error={problemWith(null)}
          value={draft.comment}
          onChange={(value) => update((old) => ({ ...old, comment: value }))}
        />
        {last && (
          <TextAreaField
            label={t("correctionReason")}
            rows={2}
            error={hasTried && !reason ? t("needsReason") : undefined}
            value={draft.reason}
            onChange={(value) => update((old) => ({ ...old, reason: value }))}
          />
        )}
        {strayScan && <Notice tone="warn">{t("strayScan", { text: strayScan })}</Notice>}
        {recorder.error && <Notice tone="bad">{recorder.error}</Notice>}
        <Button type="submit" variant="primary" size="large" busy={recorder.busy}>
          {t(last ? "saveCorrection" : "confirm")}
        </Button>
      </Form>
    </Dialog>
  );
}
