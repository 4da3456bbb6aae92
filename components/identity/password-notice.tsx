import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { dayMs, hourMs } from "@/lib/kernel/dates";
import { policyStore, standingStore } from "../data/session";
import { useStore } from "../data/store";
import { LinkButton } from "../ui/button";
import { useFormat, useNow } from "../ui/format";
import { Notice } from "../ui/notice";

const warningDays = 7;

/** Warns before a password grows too old to sign with, since it cannot be changed offline. */
export function PasswordNotice(): ReactNode {
  const t = useTranslations("identity");
  const format = useFormat();
  const now = useNow(hourMs);
  const expiresAt = useStore(standingStore)?.passwordExpiresAt;
  const days = Math.min(warningDays, (useStore(policyStore)?.passwordDays ?? Infinity) / 2);
  if (!expiresAt || Date.parse(expiresAt) - now > days * dayMs) return null;
  const action = <LinkButton href="/my-signature">{t("mySignature")}</LinkButton>;
  return (
    <Notice tone="warn" action={action}>
      {Date.parse(expiresAt) < now
        ? t("passwordExpired")
        : t("passwordExpires", { time: format.time(expiresAt) })}
    </Notice>
  );
}
