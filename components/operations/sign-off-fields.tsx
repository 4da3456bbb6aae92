import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Operation } from "@/lib/features/operations/replica";
import { builtInRoles } from "@/lib/kernel/actor";
import { SelectField, TextField } from "../ui/field";
import { Section } from "../ui/page";
import { FieldGrid } from "../workflows/command-dialog";
import { useRoleName } from "./use-outline";

export function SignOffFields({
  signOff,
  onChange,
}: {
  signOff: Operation["signOff"];
  onChange(signOff: Operation["signOff"]): void;
}): ReactNode {
  const t = useTranslations("operations");
  const roleName = useRoleName();
  const meaning = signOff?.meaning ?? t("usualMeaning");
  return (
    <Section title={t("signOff")}>
      <FieldGrid>
        <SelectField
          label={t("signOffRole")}
          none={t("nobody")}
          choices={builtInRoles.map((value) => ({ value, label: roleName(value) }))}
          value={signOff?.role ?? ""}
          onChange={(role) => onChange(role ? { role, meaning } : null)}
        />
        {signOff && (
          <TextField
            label={t("meaning")}
            value={meaning}
            onChange={(text) => onChange({ ...signOff, meaning: text })}
            required
          />
        )}
      </FieldGrid>
    </Section>
  );
}
