import { ArrowDown, ArrowUp, Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { counterDigits, formatSchema, recordFields } from "@/lib/features/numbering/schemas";
import { limits } from "@/lib/kernel/limits";
import { Button } from "../ui/button";
import { SelectField, TextField } from "../ui/field";
import { Section } from "../ui/page";
import { newPart, type DraftPart } from "./draft";

/** A rule has exactly one counter, so that part is never added or removed. */
const addable = ["constant", "timestamp", "field"] as const;

export function PartsEditor({
  parts,
  onChange,
}: {
  parts: DraftPart[];
  onChange(parts: DraftPart[]): void;
}): ReactNode {
  const t = useTranslations("numbering");
  const move = (part: DraftPart, to: number): void =>
    onChange(parts.filter((other) => other !== part).toSpliced(to, 0, part));

  return (
    <Section title={t("parts")}>
      <ol className="flex flex-col gap-2">
        {parts.map((part, index) => (
          <li key={part.key} className="flex flex-wrap items-start gap-x-2">
            <div className="min-w-0 flex-1 basis-48">
              <Setting
                part={part}
                onChange={(value) => onChange(parts.with(index, { ...part, value }))}
              />
            </div>
            <div className="flex sm:mt-6.5">
              <Button
                variant="quiet"
                icon={ArrowUp}
                aria-label={t("moveUp", { number: index + 1 })}
                disabled={index === 0}
                onClick={() => move(part, index - 1)}
              />
              <Button
                variant="quiet"
                icon={ArrowDown}
                aria-label={t("moveDown", { number: index + 1 })}
                disabled={index === parts.length - 1}
                onClick={() => move(part, index + 1)}
              />
              <Button
                variant="quiet"
                icon={Trash2}
                aria-label={t("remove", { number: index + 1 })}
                disabled={part.kind === "counter"}
                onClick={() => onChange(parts.toSpliced(index, 1))}
              />
            </div>
          </li>
        ))}
      </ol>
      <div className="flex flex-wrap gap-2">
        {addable.map((kind) => (
          <Button
            key={kind}
            icon={Plus}
            disabled={parts.length >= limits.partsPerNumberingRule}
            onClick={() => onChange([...parts, newPart(kind)])}
          >
            {t(`add.${kind}`)}
          </Button>
        ))}
      </div>
    </Section>
  );
}

function Setting({
  part,
  onChange,
}: {
  part: DraftPart;
  onChange(value: string): void;
}): ReactNode {
  const t = useTranslations("numbering");
  const common = { label: t(`kinds.${part.kind}`), value: part.value, onChange, required: true };
  switch (part.kind) {
    case "constant":
      return <TextField {...common} maxLength={limits.nameLength} />;
    case "counter":
      return <TextField {...common} type="number" min={1} max={counterDigits} />;
    case "timestamp": {
      const error = formatSchema.safeParse(part.value).success ? undefined : t("formatHint");
      return <TextField {...common} hint={t("formatHint")} error={error} />;
    }
    case "field": {
      const choices = recordFields.map((value) => ({ value, label: t(`fields.${value}`) }));
      return <SelectField {...common} choices={choices} />;
    }
  }
}
