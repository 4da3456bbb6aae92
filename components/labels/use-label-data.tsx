import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { LabelValues, Layout, OwnType } from "@/lib/features/labels/schemas";
import { limits } from "@/lib/kernel/limits";
import { TextField } from "../ui/field";

interface LabelData {
  typed: NonNullable<LabelValues["data"]>;
  /** Some are lots' properties, which only the server has. */
  needsServer: boolean;
  /** The name of a required field that is still empty. */
  missing: string | undefined;
  fields: ReactNode;
}

/** The data fields that a template shows, and the inputs of those that are typed. */
export function useLabelData(layout: Layout | undefined, types: OwnType[]): LabelData {
  const t = useTranslations("labels");
  const [texts, setTexts] = useState(new Map<string, string>());
  const all = types.find(({ name }) => name === layout?.ownType)?.fields ?? [];
  const shown = all.filter(({ name }) => layout?.dataFields?.includes(name));
  const asked = shown.filter(({ property }) => !property);
  const fromLot = shown.filter(({ property }) => property).map(({ name }) => name);
  const valueOf = (name: string): string => texts.get(name)?.trim() ?? "";

  return {
    typed: asked.map(({ name }) => ({ name, value: valueOf(name) })).filter(({ value }) => value),
    needsServer: fromLot.length > 0,
    missing: asked.find(({ name, required }) => required && !valueOf(name))?.name,
    fields: (
      <>
        {asked.map(({ name, required }) => (
          <TextField
            key={name}
            label={name}
            required={required}
            maxLength={limits.nameLength}
            value={texts.get(name) ?? ""}
            onChange={(text) => setTexts(new Map(texts).set(name, text))}
          />
        ))}
        {fromLot.length > 0 && (
          <p className="text-sm text-muted">{t("fromLot", { names: fromLot.join(", ") })}</p>
        )}
      </>
    ),
  };
}
