import { Eye, Upload } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Progress } from "@/lib/exchange/report";
import type { ImportResult } from "@/lib/exchange/transfer/schemas";
import { useIsOnline } from "../../data/tablet";
import { useAction } from "../../data/use-action";
import { Badge } from "../../ui/badge";
import { Button } from "../../ui/button";
import { Notice } from "../../ui/notice";
import { Card } from "../../ui/page";
import { namesOf, type Batch } from "./batches";
import { Matching } from "./matching";
import { Questions, ReadingOptions } from "./reading";
import { Preview } from "./result-view";
import { useScreenWords } from "./screen-words";
import { sendFiles, type Settings } from "./upload";
import { useBatch } from "./use-batch";

export function BatchForm({
  batch,
  onImported,
  onSkip,
  onCancel,
}: {
  batch: Batch;
  onImported(result: ImportResult): void;
  /** Missing where no other batch waits. */
  onSkip?(): void;
  onCancel(): void;
}): ReactNode {
  const t = useTranslations("transfer.batch");
  const isOnline = useIsOnline();
  const inWords = useScreenWords();
  const state = useBatch(batch);
  const { detection, settings, looking } = state;
  const [preview, setPreview] = useState<ImportResult>();
  const [progress, setProgress] = useState<Progress>();
  const sending = useAction(async (dryRun: boolean) => {
    setProgress(undefined);
    const result = await sendFiles(batch.files, { ...settings, dryRun }, setProgress);
    if (result.saved) onImported(result);
    else setPreview(result);
  });
  const isPreviewed = preview?.faults.total === 0;
  const format = detection && `formats.${detection.format}`;
  const form = {
    ...state,
    change(changes: Settings): void {
      setPreview(undefined);
      sending.clear();
      state.change(changes);
    },
  };

  return (
    <>
      <Card className="flex flex-col gap-4 p-4">
        <div className="flex flex-wrap items-center gap-x-3">
          <h2 className="min-w-0 text-lg font-semibold wrap-anywhere">{namesOf(batch)}</h2>
          {format && <Badge>{t.has(format) ? t(format) : detection.format}</Badge>}
        </div>
        {looking.error && (
          <Notice
            tone="bad"
            action={
              <Button onClick={() => form.change({ kind: settings.kind })}>{t("retry")}</Button>
            }
          >
            {inWords(looking.error)}
          </Notice>
        )}
        {(!detection || detection.table) && (
          <fieldset disabled={sending.busy} className="flex min-w-0 flex-col gap-4">
            {detection?.table && (
              <>
                <Matching {...form} table={detection.table} />
                <Questions {...form} questions={detection.table.questions} />
              </>
            )}
            <ReadingOptions {...form} />
          </fieldset>
        )}
      </Card>
      {preview && <Preview result={preview} />}
      <div className="sticky bottom-0 flex flex-col gap-2 bg-page py-2">
        {sending.error && (
          <Notice tone="bad">
            {inWords(sending.error)} {isPreviewed && !sending.refusal && t("mayBeSaved")}
          </Notice>
        )}
        {sending.busy && <ProgressBar progress={progress} />}
        <div className="flex flex-wrap items-center justify-end gap-2">
          {!state.isSettled && !looking.busy && !looking.error && (
            <p className="flex-1 basis-48 text-muted">{t("unsettled")}</p>
          )}
          <Button size="large" disabled={sending.busy} onClick={onCancel}>
            {t("cancel")}
          </Button>
          {onSkip && (
            <Button size="large" disabled={sending.busy} onClick={onSkip}>
              {t("skip")}
            </Button>
          )}
          <Button
            variant="primary"
            size="large"
            icon={isPreviewed ? Upload : Eye}
            busy={sending.busy || looking.busy}
            disabled={!isOnline || !state.isSettled}
            onClick={() => void sending.run(!isPreviewed)}
          >
            {t(isPreviewed ? "import" : "preview")}
          </Button>
        </div>
      </div>
    </>
  );
}

function ProgressBar({ progress }: { progress: Progress | undefined }): ReactNode {
  const t = useTranslations("importing");
  const { stage = "sending", done = 0, total = 0 } = progress ?? {};
  return (
    <label className="flex items-center gap-3 font-medium">
      {t(stage)}
      <progress className="flex-1 accent-action" {...(done > 0 && { value: done, max: total })} />
    </label>
  );
}
