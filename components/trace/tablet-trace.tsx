import { useLiveQuery } from "dexie-react-hooks";
import { CloudOff } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { traceOnTablet } from "@/lib/features/genealogy/on-tablet/trace";
import { syncState } from "@/lib/sync/client/storage";
import { tablet, useView } from "../data/tablet";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { EmptyState, Loading } from "../ui/page";
import { traceQueryString, type TraceAddress } from "./address";
import { TraceAnswer } from "./trace-answer";

export function TabletTrace({
  address,
  onRetry,
}: {
  address: TraceAddress;
  onRetry(): void;
}): ReactNode {
  const t = useTranslations();
  const found = useView(
    async (view) => traceOnTablet(view, await tablet.storage.outbox.toArray(), address),
    [traceQueryString(address)],
  );
  const lacksTags = useLiveQuery(async () => (await syncState(tablet.storage)).lacksTags);
  if (!found) return <Loading />;

  const { view, unknown } = found;
  const retry = <Button onClick={onRetry}>{t("ui.retry")}</Button>;
  const missing = unknown.length > 0 && t("trace.partial.unknown", { lots: unknown.join(", ") });
  const gaps = [missing, lacksTags && t("trace.partial.restricted")].filter(Boolean).join(" ");
  if (!view) {
    return (
      <EmptyState icon={CloudOff} title={t("data.offline")} action={retry}>
        {gaps}
      </EmptyState>
    );
  }
  return (
    <>
      <Notice tone="warn" icon={CloudOff} action={retry}>
        <strong>{t("trace.partial.title")}</strong> {t("trace.partial.help")} {gaps}
      </Notice>
      <TraceAnswer address={address} view={view} from="tablet" />
    </>
  );
}
