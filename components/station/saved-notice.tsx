import { useLiveQuery } from "dexie-react-hooks";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { runTable } from "@/lib/features/runs/replica";
import { tablet, useView } from "../data/tablet";
import { PrintLabels } from "../labels/print-labels";
import { AllMessages } from "../languages/all-messages";
import { useEntryText } from "../outbox/entry-text";
import { Notice } from "../ui/notice";
import { madeLotIds } from "./recent-runs";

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
  const entry = useLiveQuery(() => tablet.storage.outbox.get({ id }), [id]);
  const runId = entry?.type === "run.end" ? (entry.input as { run: string }).run : "";
  const run = useView((view) => view.get(runTable, runId), [runId]);
  if (!entry) return null;
  if (entry.error)
    return <Notice tone="bad">{t("refused", { reason: entry.error.message })}</Notice>;
  return (
    <Notice tone="good" action={run && <PrintLabels lotIds={madeLotIds(run)} />}>
      {t("saved", { what: entryText(entry) })}
    </Notice>
  );
}
