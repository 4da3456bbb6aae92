import type { ComponentProps, KeyboardEvent, ReactNode } from "react";
import { useTranslations } from "use-intl";
import { TextField } from "../ui/field";

/** A scanner ends a badge's code with Enter, which goes on to the password and sends nothing. */
function goToPassword(event: KeyboardEvent<HTMLInputElement>): void {
  const password = event.currentTarget.form?.querySelector<HTMLInputElement>("[type=password]");
  if (event.key !== "Enter" || !password || password.value !== "") return;
  event.preventDefault();
  password.focus();
}

/** Takes a typed user ID or a scanned badge. */
export function UserIdField(
  props: Omit<ComponentProps<typeof TextField>, "label"> & { label?: string },
): ReactNode {
  const t = useTranslations("identity");
  return (
    <TextField
      label={t("userId")}
      hint={t("userIdHint")}
      autoCapitalize="none"
      spellCheck={false}
      required
      onKeyDown={goToPassword}
      {...props}
    />
  );
}
