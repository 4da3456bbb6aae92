import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { operationOfRun } from "@/lib/features/runs/predict";
import { runTable } from "@/lib/features/runs/replica";
import type { View } from "@/lib/sync/replica";
import { tablet, useView } from "../data/tablet";
import { PrintLabels } from "../labels/print-labels";
import { AllMessages } from "../languages/all-messages";
import { useEntryText } from "../outbox/entry-text";
import { Notice } from "../ui/notice";
import { AwaitingServer } from "./online-only";
import { madeLotIds } from "./recent-runs";

async function readSaved(view: View, id: string) {
  const entry = await tablet.storage.outbox.get({ id });
  const runId = entry?.type === "run.end" ? (entry.input as { run: string }).run : "";
  return {
    entry,
    run: await view.get(runTable, runId),
    operation: await operationOfRun(view, runId),
  };
}

/** Confirms the command named by `?saved=`, from the outbox itself, and follows what becomes of it. */
export function SavedNotice(): ReactNode {
  const id = useSearchParams().get("saved");
  return (
    id && (
      <AllMessages>
        <Confirmation id={id} />
      </AllMessages>
    )
  );
}

function Confirmation({ id }: { id: string }): ReactNode {
  const t = useTranslations("station");
  const entryText = useEntryText();
  const { entry, run, operation } = useView((view) => readSaved(view, id), [id]) ?? {};
  if (!entry) return null;
  if (operation?.onlineOnly && entry.state === "unsent") return <AwaitingServer />;
  if (entry.error)
    return <Notice tone="bad">{t("refused", { reason: entry.error.message })}</Notice>;
  return (
    <Notice tone="good" action={run && <PrintLabels lotIds={madeLotIds(run)} />}>
      {t("saved", { what: entryText(entry) })}
    </Notice>
  );
}
