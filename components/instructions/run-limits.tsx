import { SlidersHorizontal } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { fieldsInRun } from "@/lib/features/instructions/judge";
import { entriesOf, itemsOf } from "@/lib/features/instructions/progress";
import { isNumeric, type Field, type InstructionRecord } from "@/lib/features/instructions/schemas";
import { useMay } from "../data/session";
import { Button } from "../ui/button";
import { SelectField, TextAreaField } from "../ui/field";
import { useFormat } from "../ui/format";
import { CommandDialog } from "../workflows/command-dialog";
import { BoundsFields, boundsOf, typedBounds } from "./bounds-fields";

interface OpenNumber {
  id: string;
  label: string;
  field: Field;
  at: { run: string; instruction: string; version: number; item: number };
}

/** Lets a supervisor set one open run's limits for a number that has yet to be entered. */
export function RunLimitsButton({ records }: { records: InstructionRecord[] }): ReactNode {
  const t = useTranslations("instructions");
  const isAllowed = useMay("instructions.set-limits");
  const [offered, setOffered] = useState<OpenNumber[]>();
  const numbers = records.flatMap((record) =>
    itemsOf(record)
      .filter(({ number }) => !record.aborted && entriesOf(record, number).length === 0)
      .flatMap((form) => {
        const { run, code: instruction, version, name } = record;
        const item = form.number;
        return fieldsInRun(form, record.limits)
          .filter(isNumeric)
          .map((field) => ({
            id: `${instruction}/${item}/${field.key}`,
            label: `${field.label} (${t("itemOf", { item, name })})`,
            field,
            at: { run, instruction, version, item },
          }));
      }),
  );
  return (
    <>
      {isAllowed && numbers.length > 0 && (
        <Button icon={SlidersHorizontal} onClick={() => setOffered(numbers)}>
          {t("setLimits")}
        </Button>
      )}
      {offered && <RunLimitsDialog numbers={offered} onClose={() => setOffered(undefined)} />}
    </>
  );
}

function RunLimitsDialog({
  numbers,
  onClose,
}: {
  numbers: OpenNumber[];
  onClose(): void;
}): ReactNode {
  const t = useTranslations("instructions");
  const { decimalMark } = useFormat();
  const [chosen, setChosen] = useState(numbers[0] as OpenNumber);
  const [bounds, setBounds] = useState(typedBounds(chosen.field, decimalMark));
  const [reason, setReason] = useState("");
  const input = { ...chosen.at, field: chosen.field.key, ...boundsOf(bounds, decimalMark), reason };
  return (
    <CommandDialog
      title={t("setLimits")}
      type="instruction.set-limits"
      input={input}
      onClose={onClose}
    >
      <SelectField
        label={t("field")}
        choices={numbers.map(({ id, label }) => ({ value: id, label }))}
        value={chosen.id}
        onChange={(value) => {
          const next = numbers.find(({ id }) => id === value) ?? chosen;
          setChosen(next);
          setBounds(typedBounds(next.field, decimalMark));
        }}
      />
      <BoundsFields typed={bounds} onChange={(change) => setBounds({ ...bounds, ...change })} />
      <TextAreaField label={t("reason")} required value={reason} onChange={setReason} />
    </CommandDialog>
  );
}
