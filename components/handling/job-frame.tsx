import { Check, Cloud, Lock } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { NeedsServer } from "../data/query-view";
import { ReplicaGate } from "../data/replica-gate";
import { useMay } from "../data/session";
import { useIsOnline } from "../data/tablet";
import { ScanBar } from "../scanning/scan-bar";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { EmptyState, Page } from "../ui/page";
import { blankDraft } from "./job-draft";
import { jobs } from "./jobs";
import { LotChoice } from "./lot-search";
import { SavedWithUndo } from "./saved-with-undo";
import type { Job } from "./use-job";
import { Working } from "./working";

/** What every job's screen has around its fields. */
export function JobFrame({
  job,
  needsServer = job.isBeyondTablet,
  onSave,
  children,
}: {
  job: Job;
  needsServer?: boolean;
  onSave(): unknown;
  children: ReactNode;
}): ReactNode {
  const t = useTranslations("handling");
  const isOnline = useIsOnline();
  const isAllowed = useMay(jobs[job.name].right);
  const title = t(`job.${job.name}.title`);
  if (!isAllowed) {
    return (
      <Page title={title} back="/lots">
        <EmptyState icon={Lock} title={t("notAllowed")} />
      </Page>
    );
  }
  if (!job.isLoaded) return null;

  const hasEntries = job.subject || job.list.length > 0 || Object.values(job.fields).some(Boolean);
  const clear = hasEntries && (
    <Button disabled={job.isSaving} onClick={() => job.update(() => blankDraft)}>
      {t("clear")}
    </Button>
  );
  const prompt = t(`job.${job.name}.${job.subject ? "next" : "prompt"}`);
  return (
    <ReplicaGate>
      <Page title={title} subtitle={t(`job.${job.name}.hint`)} back="/lots" actions={clear}>
        <SavedWithUndo key={job.result?.id} result={job.result} />
        {job.isOnServer && <Working />}
        {needsServer && !isOnline && <NeedsServer />}
        {needsServer && isOnline && !job.isOnServer && !job.result && (
          <Notice tone="neutral" icon={Cloud}>
            {t("goesToServer")}
          </Notice>
        )}
        <fieldset
          disabled={job.isOnServer}
          className="grid min-w-0 items-start gap-4 lg:grid-cols-2"
        >
          {children}
        </fieldset>
        <ScanBar
          prompt={prompt}
          feedback={job.feedback}
          onScan={(code) =>
            job.isOnServer
              ? job.tell({ tone: "bad", text: t("scan.wait") })
              : void job.takeCode(code)
          }
        >
          <Button
            variant="primary"
            size="large"
            icon={Check}
            busy={job.isSaving}
            disabled={needsServer && !isOnline}
            onClick={onSave}
          >
            {t(`job.${job.name}.action`)}
          </Button>
        </ScanBar>
        {job.choice && (
          <LotChoice entries={job.choice} onPick={job.take} onClose={job.closeChoice} />
        )}
      </Page>
    </ReplicaGate>
  );
}
