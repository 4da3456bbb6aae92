import { Waypoints } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Lot } from "@/lib/features/lots/schemas";
import { QueryView } from "../data/query-view";
import { useApi } from "../data/use-api";
import { EmptyState, Section } from "../ui/page";
import { LotChoices } from "./lot-choices";

export function RecentLots(): ReactNode {
  const t = useTranslations("trace.start");
  const recent = useApi<{ lots: Lot[] }>("/api/trace/recent", { live: false });
  return (
    <>
      <EmptyState icon={Waypoints} title={t("title")}>
        {t("help")}
      </EmptyState>
      <Section title={t("recent")}>
        <QueryView query={recent}>
          {({ lots }) =>
            lots.length > 0 ? <LotChoices lots={lots} /> : <p className="text-muted">{t("none")}</p>
          }
        </QueryView>
      </Section>
    </>
  );
}
