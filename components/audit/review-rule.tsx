import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { ReviewRule } from "@/lib/features/audit/schemas";
import { QueryView } from "../data/query-view";
import { useMay } from "../data/session";
import { useApi } from "../data/use-api";
import { labelOf, useChoices } from "../data/use-choices";
import { CommandDialog } from "../workflows/command-dialog";
import { PickMany } from "../plant/pick-many";
import { Button } from "../ui/button";
import { CheckboxField } from "../ui/field";
import { Card } from "../ui/page";

/** Which lots cannot be released until their trail is reviewed. */
export function ReviewRuleCard(): ReactNode {
  const t = useTranslations("audit.rule");
  const query = useApi<ReviewRule>("/api/audit/review-rule");
  const workflows = useChoices("workflows");
  const mayChange = useMay("audit.review");
  const [edited, setEdited] = useState<ReviewRule>();

  function summary({ everyLot, workflows: codes }: ReviewRule): string {
    if (everyLot) return t("all");
    const names = codes.map((code) => labelOf(workflows, code)).join(", ");
    return names ? t("some", { names }) : t("none");
  }

  return (
    <>
      <QueryView query={query}>
        {(rule) => (
          <Card className="flex min-h-16 items-center justify-between gap-3 px-4 py-2">
            <p>{summary(rule)}</p>
            {mayChange && <Button onClick={() => setEdited(rule)}>{t("change")}</Button>}
          </Card>
        )}
      </QueryView>
      {edited && (
        <CommandDialog
          title={t("title")}
          type="audit.require-review"
          input={edited}
          onClose={() => setEdited(undefined)}
        >
          <CheckboxField
            label={t("everyLot")}
            checked={edited.everyLot}
            onChange={(everyLot) => setEdited({ ...edited, everyLot })}
          />
          {!edited.everyLot && (
            <PickMany
              label={t("workflows")}
              options={workflows}
              values={edited.workflows}
              onChange={(codes) => setEdited({ ...edited, workflows: codes })}
            />
          )}
        </CommandDialog>
      )}
    </>
  );
}
