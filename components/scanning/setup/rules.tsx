import { ListOrdered } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { RuleRow } from "@/lib/features/barcodes/replica";
import type { RulePart } from "@/lib/features/barcodes/schemas";
import { CheckboxField, TextField } from "../../ui/field";
import { Definitions, SaveDialog } from "./editing";
import { RuleParts } from "./rule-parts";

const blank = { name: "", parts: [{ type: "lot" }] as RulePart[], enabled: true, version: 0 };

export function Rules({ rules }: { rules: RuleRow[] }): ReactNode {
  const t = useTranslations("scanning.setup");
  const partText = (part: RulePart): string =>
    part.type === "fixed" ? t("rules.quoted", { text: part.text }) : t(`rules.type.${part.type}`);
  return (
    <Definitions
      kind="rules"
      icon={ListOrdered}
      rows={rules}
      nameOf={({ name }) => name}
      columns={[
        { header: t("name"), cell: ({ name }) => name },
        { header: t("rules.parts"), cell: ({ parts }) => parts.map(partText).join(" + ") },
      ]}
    >
      {(row, dialog) => (
        <SaveDialog
          {...dialog}
          type="barcode.define-rule"
          initial={{ ...blank, ...row, kind: undefined }}
        >
          {(draft, change) => (
            <>
              <TextField
                label={t("name")}
                required
                disabled={row !== undefined}
                value={draft.name}
                onChange={(name) => change({ name })}
              />
              <RuleParts parts={draft.parts} onChange={(parts) => change({ parts })} />
              <CheckboxField
                label={t("enabled")}
                checked={draft.enabled}
                onChange={(enabled) => change({ enabled })}
              />
            </>
          )}
        </SaveDialog>
      )}
    </Definitions>
  );
}
