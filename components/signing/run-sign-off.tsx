import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { operationKey, operationTable } from "@/lib/features/operations/replica";
import type { RunState } from "@/lib/features/run-records/schemas";
import { runTable } from "@/lib/features/runs/replica";
import { useIsOnline, useView } from "../data/tablet";
import { useApi } from "../data/use-api";
import { useErrorText } from "../data/wording";
import { StateBadge } from "./badges";
import { SignButton } from "./sign-button";
import { SignatureText } from "./signature-list";

/** A run's sign-off in one line, for the station. Nothing shows for a run that needs none. */
export function RunSignOff({ runId }: { runId: string }): ReactNode {
  const t = useTranslations("signing.station");
  const errorText = useErrorText();
  const isOnline = useIsOnline();
  const local = useView(
    async (view) => {
      const run = await view.get(runTable, runId);
      const operation =
        run && (await view.get(operationTable, operationKey(run.operation, run.version)));
      return {
        isUnsynced: Boolean(run?.pending),
        needsNone: run?.status === "open" || operation?.signOff === null,
      };
    },
    [runId],
  );
  const asksServer = local && !local.isUnsynced && !local.needsNone;
  const query = useApi<RunState>(asksServer ? `/api/runs/${runId}/sign-off` : null);
  const request = query.data?.body.signOff;
  if (!local || local.needsNone || request === null) return null;

  function note(): string | undefined {
    if (local?.isUnsynced) return t("notSynced");
    if (request && request.state !== "pending") return undefined;
    if (!isOnline) return t("offline");
    if (query.error) return errorText(query.error);
    return request ? undefined : t("checking");
  }

  const state = local.isUnsynced ? "pending" : request?.state;
  return (
    <div
      role="group"
      aria-label={t("label")}
      className="flex flex-wrap items-center gap-x-3 gap-y-2"
    >
      {state && <StateBadge state={state} />}
      <div className="min-w-0 flex-1 basis-40 text-sm">
        <p className="text-muted empty:hidden">{note()}</p>
        {request?.slots.map(
          ({ slot, signature }) => signature && <SignatureText key={slot} signature={signature} />,
        )}
      </div>
      {request && <SignButton request={request} />}
    </div>
  );
}
