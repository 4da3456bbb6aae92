import { Regex } from "lucide-react";
import { useId, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { fillingKeys } from "@/lib/features/barcodes/decoding/pattern-meaning";
import type { PatternRow } from "@/lib/features/barcodes/replica";
import { limits } from "@/lib/kernel/limits";
import { CheckboxField, TextField } from "../../ui/field";
import { Definitions, SaveDialog } from "./editing";

const blank = { name: "", key: "lot", expression: "", enabled: true, version: 0 };

export function Patterns({ patterns }: { patterns: PatternRow[] }): ReactNode {
  const t = useTranslations("scanning.setup");
  const keysId = useId();
  return (
    <Definitions
      kind="patterns"
      icon={Regex}
      rows={patterns}
      nameOf={({ name }) => name}
      columns={[
        { header: t("name"), cell: ({ name }) => name },
        { header: t("patterns.key"), cell: ({ key }) => key },
        {
          header: t("patterns.expression"),
          cell: ({ expression }) => <code className="wrap-anywhere">{expression}</code>,
        },
      ]}
    >
      {(row, dialog) => (
        <SaveDialog
          {...dialog}
          type="barcode.define-pattern"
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
              <TextField
                label={t("patterns.expression")}
                hint={t("patterns.expressionHint")}
                required
                spellCheck={false}
                autoCapitalize="off"
                maxLength={limits.patternLength}
                value={draft.expression}
                onChange={(expression) => change({ expression })}
              />
              <TextField
                label={t("patterns.key")}
                hint={t("patterns.keyHint", { keys: fillingKeys.join(", ") })}
                required
                list={keysId}
                autoCapitalize="off"
                value={draft.key}
                onChange={(key) => change({ key })}
              />
              <datalist id={keysId}>
                {fillingKeys.map((key) => (
                  <option key={key} value={key} />
                ))}
              </datalist>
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
