import { useLiveQuery } from "dexie-react-hooks";
import { CloudOff } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { syncState } from "@/lib/sync/client/storage";
import { EmptyState, Loading } from "../ui/page";
import { tablet, useIsOnline } from "./tablet";

/** Holds a screen back until the first pull, so that "not fetched yet" never looks like "none". */
export function ReplicaGate({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations("data");
  const isOnline = useIsOnline();
  const hasPulled = useLiveQuery(
    async () => (await syncState(tablet.storage)).cursor !== undefined,
  );
  if (hasPulled) return children;
  if (hasPulled === undefined) return null;
  if (isOnline) return <Loading label={t("firstPull")} />;
  return (
    <div className="mx-auto w-full max-w-2xl p-4">
      <EmptyState icon={CloudOff} title={t("offline")}>
        {t("neverPulled")}
      </EmptyState>
    </div>
  );
}
