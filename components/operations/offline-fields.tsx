import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Operation } from "@/lib/features/operations/replica";
import { CheckboxField } from "../ui/field";

type Rules = Pick<Operation, "onlineOnly" | "knownLotsOnly">;

export function OfflineFields({
  rules,
  onChange,
}: {
  rules: Rules;
  onChange(rules: Rules): void;
}): ReactNode {
  const t = useTranslations("operations.offline");
  return (["onlineOnly", "knownLotsOnly"] as const).map((rule) => (
    <div key={rule}>
      <CheckboxField
        label={t(rule)}
        checked={rules[rule]}
        onChange={(checked) => onChange({ ...rules, [rule]: checked })}
      />
      <p className="pl-9 text-sm text-muted">{t(`${rule}Hint`)}</p>
    </div>
  ));
}
