"use client";

import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import {
  predictAssociate,
  predictDisassociate,
  predictStart,
} from "@/lib/features/containers/predict";
import { requireLot } from "@/lib/features/lots/predict";
import { useMay } from "../../data/session";
import { view } from "../../data/tablet";
import { useRecord } from "../../data/use-record";
import { Button } from "../../ui/button";
import { Notice } from "../../ui/notice";
import { EntryList } from "../entry-list";
import { entryOf } from "../find-lots";
import { refOf } from "../job-draft";
import { JobFrame } from "../job-frame";
import { SubjectCard } from "../subject-card";
import { TimerConfirmation, useTimedLots } from "../timer-confirmation";
import { save, useJob, type Job } from "../use-job";

async function saveChildren(
  job: Job,
  predictor: typeof predictAssociate,
  confirmsTimers = false,
): Promise<void> {
  if (!job.has(["subject", "list", ...(confirmsTimers ? ["confirmTimers"] : [])]) || !job.subject)
    return;
  const lots = { parent: refOf(job.subject), children: job.list.map(refOf) };
  await save(job, predictor, { ...lots, ...(confirmsTimers && { confirmTimers: true }) });
}

export function PackScreen(): ReactNode {
  const t = useTranslations("handling");
  const job = useJob("pack", { subject: "known", list: "lots" });
  const recorder = useRecord();
  const timed = useTimedLots(job);
  const mayStart = useMay(predictStart.right);
  const newName = !job.subject && mayStart && job.unknownCode;

  async function startContainer(name: string): Promise<void> {
    const id = crypto.randomUUID();
    if (await recorder.record(predictStart, { id, name }))
      job.take(entryOf(await requireLot(view, { id })));
  }

  return (
    <JobFrame job={job} onSave={() => saveChildren(job, predictAssociate, timed.length > 0)}>
      <SubjectCard job={job} title={t("container")}>
        {newName && (
          <Button
            className="wrap-anywhere"
            busy={recorder.busy}
            onClick={() => startContainer(newName)}
          >
            {t("newContainer", { name: newName })}
          </Button>
        )}
        {recorder.error && <Notice tone="bad">{recorder.error}</Notice>}
        <TimerConfirmation job={job} timed={timed} />
      </SubjectCard>
      <EntryList job={job} title={t("goingIn")} fits={({ parentId }) => parentId === null} />
    </JobFrame>
  );
}

export function UnpackScreen(): ReactNode {
  const t = useTranslations("handling");
  const job = useJob("unpack", { subject: "known", list: "lots" });
  return (
    <JobFrame job={job} onSave={() => saveChildren(job, predictDisassociate)}>
      <SubjectCard job={job} title={t("container")} />
      <EntryList job={job} title={t("comingOut")} parentId={job.subject?.lot?.id} />
    </JobFrame>
  );
}
