import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Rules, Scenario, SigningSetUp } from "@/lib/features/signatures/scenario";
import { RecordForm } from "../plant/record-form";
import { useCode } from "../plant/use-code";
import type { Editing } from "../plant/use-editing";
import { Dialog } from "../ui/dialog";
import { TextField } from "../ui/field";
import { newRules, RulesFields } from "./rules-fields";
import { useSlotsText } from "./use-slots-text";

export function ScenarioDialog({
  setUp,
  ...editing
}: Editing<Scenario> & { setUp: SigningSetUp }): ReactNode {
  const { opened } = editing;
  const t = useTranslations("scenarios");
  const slotsText = useSlotsText(setUp);
  const [name, setName] = useState(opened?.name ?? "");
  const code = useCode(opened?.code, name);
  const [rules, setRules] = useState<Rules>(opened ?? newRules(t("rules.usualMeaning")));
  const yesOrNo = (is: boolean): string => t(is ? "yes" : "no");

  return (
    <Dialog
      title={opened?.name ?? t("new")}
      description={t("editNote")}
      wide
      onClose={editing.onCancel}
    >
      <RecordForm
        {...editing}
        type="scenario.define"
        input={{ ...rules, code: code.value, name }}
        labelOfField={(field) => (field.startsWith("slots") ? t("signers") : undefined)}
        outline={(row) => [
          [t("name"), row.name],
          [t("signers"), slotsText(row.slots)],
          [t("rules.mayReject"), yesOrNo(row.mayReject)],
          [t("rules.allowsOffline"), yesOrNo(row.allowsOffline)],
          [t("rules.limit"), row.limitMinutes === null ? null : String(row.limitMinutes)],
        ]}
      >
        <div className="grid gap-4 sm:grid-cols-2">
          <TextField label={t("name")} required value={name} onChange={setName} />
          <TextField label={t("code")} {...code} />
        </div>
        <RulesFields rules={rules} setUp={setUp} onChange={setRules} />
      </RecordForm>
    </Dialog>
  );
}
