import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Hold } from "@/lib/features/holds/schemas";
import { QueryView } from "../data/query-view";
import { useApi } from "../data/use-api";
import { Badge } from "../ui/badge";
import { useFormat } from "../ui/format";
import { href } from "../ui/link";
import { LotStatusBadge } from "../ui/lot-status";
import { Card } from "../ui/page";

export function HoldList({ lot }: { lot: string }): ReactNode {
  const t = useTranslations("handling.holds");
  const query = useApi<{ holds: Hold[] }>(href("/api/holds", { lot }));
  return (
    <QueryView query={query}>
      {({ holds }) => (
        <Card className="divide-y">
          {holds.length === 0 && <p className="px-4 py-3 text-muted">{t("none")}</p>}
          {holds.map((hold, index) => (
            <HoldRow key={index} hold={hold} />
          ))}
        </Card>
      )}
    </QueryView>
  );
}

function HoldRow({ hold }: { hold: Hold }): ReactNode {
  const t = useTranslations("handling.holds");
  const format = useFormat();
  const placed = [
    format.time(hold.placedAt),
    hold.placedBy,
    hold.source === "recall" && t("byRecall"),
    hold.through && t("through", { lot: hold.through }),
  ];
  const lifted = hold.releasedAt && [
    format.time(hold.releasedAt),
    hold.releasedBy,
    hold.releaseReason,
  ];
  return (
    <div className="flex items-center gap-3 px-4 py-2">
      <div className="min-w-0 flex-1 text-sm wrap-anywhere text-muted">
        <p className="text-base font-medium text-ink">{hold.reason}</p>
        <p>{placed.filter(Boolean).join(" · ")}</p>
        {lifted && <p>{t("liftedBy", { facts: lifted.filter(Boolean).join(" · ") })}</p>}
      </div>
      {hold.open ? <LotStatusBadge status="hold" /> : <Badge>{t("lifted")}</Badge>}
    </div>
  );
}
