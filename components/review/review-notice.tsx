import { Inbox } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { useMay } from "../data/session";
import { useApi } from "../data/use-api";
import { LinkButton } from "../ui/button";
import { Notice } from "../ui/notice";

/** Tells whoever can decide refused work that some is waiting. */
export function ReviewNotice(): ReactNode {
  const t = useTranslations("review");
  const [mayRead, mayDecide] = [useMay("review.read"), useMay("review.decide")];
  const first = useApi<{ items: unknown[] }>(
    mayRead && mayDecide ? "/api/review-items?limit=1" : null,
  );
  if (!first.data?.body.items.length) return null;
  return (
    <Notice tone="warn" icon={Inbox} action={<LinkButton href="/review">{t("open")}</LinkButton>}>
      {t("needsDecision")}
    </Notice>
  );
}
