import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { LinkButton } from "../ui/button";
import { EmptyState, Page } from "../ui/page";

/** A page that cannot be shown, with the reason and a way on. */
export function DeadEnd({
  reason,
  icon,
  action,
}: {
  reason: "notFound" | "forbidden" | "crash";
  icon: LucideIcon;
  action?: ReactNode;
}): ReactNode {
  const t = useTranslations("shell");
  return (
    <Page title={t(`${reason}.title`)} width="narrow">
      <EmptyState
        icon={icon}
        title={t(`${reason}.text`)}
        action={action ?? <LinkButton href="/">{t("goHome")}</LinkButton>}
      />
    </Page>
  );
}
