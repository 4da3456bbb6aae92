import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { limits } from "@/lib/kernel/limits";
import { policyStore } from "../data/session";
import { useStore } from "../data/store";
import { TextField } from "../ui/field";

export interface NewPassword {
  password: string;
  repeat: string;
}

export const blankPassword: NewPassword = { password: "", repeat: "" };

export function isConfirmed({ password, repeat }: NewPassword): boolean {
  return password === repeat;
}

/** A new password is typed twice, since a slip would lock its owner out. */
export function NewPasswordFields({
  value,
  error,
  onChange,
}: {
  value: NewPassword;
  error: string | undefined;
  onChange(value: NewPassword): void;
}): ReactNode {
  const t = useTranslations("identity");
  const length = useStore(policyStore)?.passwordLength ?? limits.passwordMinLength;
  const differs =
    value.repeat.length >= value.password.length || !value.password.startsWith(value.repeat);
  const common = { type: "password", autoComplete: "new-password", required: true };
  return (
    <>
      <TextField
        {...common}
        label={t("newPassword")}
        hint={t("passwordRule", { length })}
        minLength={length}
        error={error}
        value={value.password}
        onChange={(password) => onChange({ ...value, password })}
      />
      <TextField
        {...common}
        label={t("repeatPassword")}
        minLength={value.password.length}
        error={differs && !isConfirmed(value) ? t("passwordsDiffer") : undefined}
        value={value.repeat}
        onChange={(repeat) => onChange({ ...value, repeat })}
      />
    </>
  );
}
