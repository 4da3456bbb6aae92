import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { groupSeparator } from "@/lib/features/barcodes/gs1/reading";
import type { ScanSetup } from "@/lib/features/barcodes/replica";
import { keyboards, modes, type ScanSettings } from "@/lib/features/barcodes/schemas";
import { limits } from "@/lib/kernel/limits";
import { Button } from "../../ui/button";
import { SelectField, TextField } from "../../ui/field";
import { useFormat } from "../../ui/format";
import { Card, Facts } from "../../ui/page";
import { visible } from "../scan-text";
import { SaveDialog } from "./editing";

const marks = {
  none: "",
  enter: "\r",
  tab: "\t",
  stx: "\u0002",
  etx: "\u0003",
  gs: groupSeparator,
};
type MarkName = keyof typeof marks;

const usualMarks = {
  prefix: ["none", "stx"],
  suffix: ["enter", "tab", "etx", "none"],
  separator: ["gs"],
} as const;
const markFields = ["prefix", "suffix", "separator"] as const;

const nameOf = (mark: string, names: readonly MarkName[]): MarkName | undefined =>
  names.find((name) => marks[name] === mark);

/** Control characters cannot be typed, so the usual ones are picked by name. */
function MarkField({
  field,
  value,
  onChange,
}: {
  field: keyof typeof usualMarks;
  value: string;
  onChange(value: string): void;
}): ReactNode {
  const t = useTranslations("scanning.setup.settings");
  const [chosen, setChosen] = useState<string>(nameOf(value, usualMarks[field]) ?? "other");
  return (
    <div className="flex flex-col gap-3">
      <SelectField
        label={t(field)}
        value={chosen}
        choices={[...usualMarks[field], "other"].map((name) => ({
          value: name,
          label: t(`mark.${name}`),
        }))}
        onChange={(name) => {
          setChosen(name);
          onChange(marks[name as MarkName] ?? "");
        }}
      />
      {chosen === "other" && (
        <TextField
          label={t("markText", { name: t(field) })}
          required
          maxLength={limits.scanMarkLength}
          value={value}
          onChange={onChange}
        />
      )}
    </div>
  );
}

export function SettingsCard({ settings }: Pick<ScanSetup, "settings">): ReactNode {
  const t = useTranslations("scanning.setup.settings");
  const { quantity } = useFormat();
  const [isEditing, setIsEditing] = useState(false);
  const markFacts = markFields.map((field): [string, string] => {
    const name = nameOf(settings[field], usualMarks[field]);
    return [t(field), name ? t(`mark.${name}`) : visible(settings[field])];
  });
  return (
    <Card className="flex flex-col gap-4 p-4">
      <Facts
        facts={[
          ...markFacts,
          [t("pause"), quantity(String(settings.pauseMs))],
          [t("keyboard"), t(`keyboards.${settings.keyboard}`)],
          [t("mode"), t(`modes.${settings.mode}`)],
        ]}
      />
      <Button className="self-start" onClick={() => setIsEditing(true)}>
        {t("change")}
      </Button>
      {isEditing && (
        <SaveDialog
          title={t("change")}
          type="barcode.configure"
          initial={settings}
          onClose={() => setIsEditing(false)}
        >
          {(draft, change) => (
            <div className="grid items-start gap-4 sm:grid-cols-2">
              {markFields.map((field) => (
                <MarkField
                  key={field}
                  field={field}
                  value={draft[field]}
                  onChange={(value) => change({ [field]: value })}
                />
              ))}
              <TextField
                label={t("pause")}
                hint={t("pauseHint")}
                type="number"
                required
                value={draft.pauseMs || ""}
                onChange={(pauseMs) => change({ pauseMs: Number(pauseMs) })}
              />
              <SelectField
                label={t("keyboard")}
                value={draft.keyboard}
                choices={keyboards.map((value) => ({ value, label: t(`keyboards.${value}`) }))}
                onChange={(keyboard) => change({ keyboard } as Partial<ScanSettings>)}
              />
              <SelectField
                label={t("mode")}
                hint={t(`modeHints.${draft.mode}`)}
                value={draft.mode}
                choices={modes.map((value) => ({ value, label: t(`modes.${value}`) }))}
                onChange={(mode) => change({ mode } as Partial<ScanSettings>)}
              />
            </div>
          )}
        </SaveDialog>
      )}
    </Card>
  );
}
