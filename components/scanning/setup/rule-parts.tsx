import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { dateFormats, type DateFormat, type RulePart } from "@/lib/features/barcodes/schemas";
import { limits } from "@/lib/kernel/limits";
import { SelectField, TextField } from "../../ui/field";
import { ListEditor } from "../../workflows/list-editor";

const blanks: { [Type in RulePart["type"]]: RulePart } = {
  fixed: { type: "fixed", text: "" },
  material: { type: "material" },
  lot: { type: "lot" },
  serial: { type: "serial" },
  quantity: { type: "quantity" },
  expiry: { type: "expiry", format: "YYMMDD" },
  separator: { type: "separator" },
  ignored: { type: "ignored" },
};

const wholeNumber = (text: string): number | undefined => (text === "" ? undefined : Number(text));

function PartFields({ part, set }: { part: RulePart; set(part: RulePart): void }): ReactNode {
  const t = useTranslations("scanning.setup.rules");
  if (part.type === "separator") return null;
  if (part.type === "fixed") {
    return (
      <TextField
        label={t("text")}
        required
        value={part.text}
        onChange={(text) => set({ ...part, text })}
      />
    );
  }
  if (part.type === "expiry") {
    return (
      <SelectField
        label={t("format")}
        value={part.format}
        choices={dateFormats.map((format) => ({ value: format, label: format }))}
        onChange={(format) => set({ ...part, format: format as DateFormat })}
      />
    );
  }
  return (
    <>
      <TextField
        label={t("length")}
        placeholder={t("varies")}
        type="number"
        min={1}
        max={limits.nameLength}
        value={part.length ?? ""}
        onChange={(length) => set({ ...part, length: wholeNumber(length) })}
      />
      {part.type === "quantity" && (
        <TextField
          label={t("decimals")}
          placeholder="0"
          type="number"
          min={0}
          max={limits.quantityDecimals}
          value={part.decimals ?? ""}
          onChange={(decimals) => set({ ...part, decimals: wholeNumber(decimals) })}
        />
      )}
    </>
  );
}

export function RuleParts({
  parts,
  onChange,
}: {
  parts: RulePart[];
  onChange(parts: RulePart[]): void;
}): ReactNode {
  const t = useTranslations("scanning.setup.rules");
  return (
    <ListEditor
      items={parts.map((part) => ({ part }))}
      title={(number) => t("part", { number })}
      addLabel={t("addPart")}
      isOrdered
      blank={() => ({ part: blanks.fixed })}
      onChange={(items) => onChange(items.map(({ part }) => part))}
    >
      {({ part }, change) => (
        <div className="grid gap-3 sm:grid-cols-3">
          <SelectField
            label={t("holds")}
            value={part.type}
            choices={Object.keys(blanks).map((type) => ({ value: type, label: t(`type.${type}`) }))}
            onChange={(type) => change({ part: blanks[type as RulePart["type"]] })}
          />
          <PartFields part={part} set={(next) => change({ part: next })} />
        </div>
      )}
    </ListEditor>
  );
}
