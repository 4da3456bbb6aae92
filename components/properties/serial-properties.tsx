import { Tag } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { propertiesFor, runValuesTable, valuesFor } from "@/lib/features/properties/replica";
import { useView } from "../data/tablet";
import { Button } from "../ui/button";
import { isAsked, ValuesDialog } from "./run-properties";
import { propertyLabel, useValueText } from "./value-field";
import type { Sheet } from "./values-dialog";

interface SerialProperties {
  /** A serial's own values, the required ones that it lacks, and their button. Null if none is asked for. */
  of(serial: {
    id: string;
    name: string;
  }): { text: string; lacks: string; button: ReactNode } | null;
  dialog: ReactNode;
}

export function useSerialProperties(runId: string, material: string): SerialProperties {
  const t = useTranslations("properties");
  const valueText = useValueText();
  const [open, setOpen] = useState<Sheet>();
  const found = useView(
    async (view) => ({
      properties: material ? (await propertiesFor(view, "lot", material)).filter(isAsked) : [],
      entered: (await view.get(runValuesTable, runId))?.values ?? [],
    }),
    [runId, material],
  );

  return {
    of({ id, name }) {
      if (!found?.properties.length) return null;
      const { properties, entered } = found;
      const values = valuesFor(entered, material, id);
      const inherited = valuesFor(entered, material);
      const lacking = properties.filter(
        (each) =>
          each.required &&
          !Object.hasOwn(values, each.name) &&
          !Object.hasOwn(inherited, each.name),
      );
      return {
        lacks: lacking.map(propertyLabel).join(", "),
        text: properties
          .filter((each) => Object.hasOwn(values, each.name))
          .map((each) => `${propertyLabel(each)}: ${valueText(each, values[each.name])}`)
          .join(" · "),
        button: (
          <Button
            variant="quiet"
            icon={Tag}
            aria-label={t("enterFor", { name })}
            disabled={name.trim() === ""}
            onClick={() => setOpen({ material, serial: id, title: name, properties, values })}
          />
        ),
      };
    },
    dialog: open && <ValuesDialog runId={runId} sheet={open} onClose={() => setOpen(undefined)} />,
  };
}
