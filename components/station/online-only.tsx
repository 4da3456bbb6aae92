import { useLiveQuery } from "dexie-react-hooks";
import { CloudOff, Hourglass, Wifi } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { tablet, useIsOnline } from "../data/tablet";
import { Badge } from "../ui/badge";
import { Notice } from "../ui/notice";

export function OnlineOnlyBadge(): ReactNode {
  const t = useTranslations("station.onlineOnly");
  const isOnline = useIsOnline();
  return (
    <Badge tone={isOnline ? "neutral" : "warn"} icon={isOnline ? Wifi : CloudOff}>
      {t(isOnline ? "badge" : "needsServer")}
    </Badge>
  );
}

export function AwaitingServer(): ReactNode {
  const t = useTranslations("station.onlineOnly");
  return (
    <Notice tone="warn" icon={Hourglass}>
      {t("waiting")}
    </Notice>
  );
}

/** Heads the run of an online-only operation whenever the operator must not carry on. */
export function OnlineOnlyNotice({ runId }: { runId: string }): ReactNode {
  const t = useTranslations("station.onlineOnly");
  const isOnline = useIsOnline();
  const unsent = useLiveQuery(
    () =>
      tablet.storage.outbox
        .where({ state: "unsent" })
        .and(
          ({ type, input }) => type.startsWith("run.") && (input as { run?: string }).run === runId,
        )
        .count(),
    [runId],
  );
  if (unsent) return <AwaitingServer />;
  if (isOnline) return null;
  return (
    <Notice tone="warn" icon={CloudOff}>
      {t("offline")}
    </Notice>
  );
}
