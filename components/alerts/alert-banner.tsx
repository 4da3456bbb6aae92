import clsx from "clsx";
import { BellRing } from "lucide-react";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { AlertPage } from "@/lib/features/alerts/schemas";
import { useApi } from "../data/use-api";
import { Link } from "../ui/link";
import { toneClass } from "../ui/tone";

/** The newest open alert, above every screen of those who must see it. */
export function AlertBanner(): ReactNode {
  const t = useTranslations("identity");
  const page = useApi<AlertPage>("/api/alerts?limit=1").data?.body;
  const newest = page?.alerts[0];
  if (usePathname() === "/alerts" || !newest) return null;
  return (
    <aside aria-label={t("alerts")} aria-live="polite">
      <Link
        href="/alerts"
        className={clsx("flex min-h-12 items-center gap-3 rounded-lg px-4 py-2", toneClass.bad)}
      >
        <BellRing className="size-5 shrink-0" />
        <span className="min-w-0 flex-1 font-medium wrap-anywhere">{newest.text}</span>
        <span className="shrink-0 underline">{t("openAlerts", { count: page.open })}</span>
      </Link>
    </aside>
  );
}
