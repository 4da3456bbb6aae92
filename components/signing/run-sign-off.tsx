import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { requestTable } from "@/lib/features/signatures/replica";
import { useView } from "../data/tablet";
import { RequestBadge } from "./badges";
import { SignButton } from "./sign-button";

/** A run's sign-off in one line, for the station. Nothing shows for a run that needs none. */
export function RunSignOff({ runId }: { runId: string }): ReactNode {
  const t = useTranslations("signing.station");
  const requests = useView((view) => view.find(requestTable, "subject", runId), [runId]);
  const request = requests?.find(({ isSignOff, isReplaced }) => isSignOff && !isReplaced);
  if (!request) return null;
  return (
    <div role="group" aria-label={t("label")} className="flex flex-wrap items-center gap-3">
      <RequestBadge request={request} />
      <SignButton request={request} />
    </div>
  );
}
