"use client";

import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { predictHold } from "@/lib/features/holds/predict";
import { EntryList } from "../entry-list";
import { refOf } from "../job-draft";
import { Details, ReasonField } from "../job-fields";
import { JobFrame } from "../job-frame";
import { jobs } from "../jobs";
import { save, useJob } from "../use-job";
import type { Job } from "../use-job";
import type { Lot, LotRef } from "@/lib/features/lots/schemas";

export function HoldScreen(): ReactNode {
  const job = useJob("hold", { list: "lots" });
  return <LotsWithReason job={job} onSave={(input) => save(job, predictHold, input)} />;
}

export function ReleaseScreen(): ReactNode {
  const job = useJob("release", { list: "lots" });
  return (
    <LotsWithReason
      job={job}
      needsServer
      fits={jobs.release.appliesTo}
      onSave={(input) => job.send("lot.release", input)}
    />
  );
}

export function TerminateScreen(): ReactNode {
  const job = useJob("terminate", { list: "lots" });
  return (
    <LotsWithReason job={job} needsServer onSave={(input) => job.send("lot.terminate", input)} />
  );
}

function LotsWithReason({
  job,
  needsServer,
  fits,
  onSave,
}: {
  job: Job;
  needsServer?: boolean;
  fits?(lot: Lot): boolean;
  onSave(input: { lots: LotRef[]; reason: string }): Promise<void>;
}): ReactNode {
  const t = useTranslations("handling");

  async function submit(): Promise<void> {
    if (!job.has(["list", "reason"])) return;
    await onSave({ lots: job.list.map(refOf), reason: job.value("reason") ?? "" });
  }

  return (
    <JobFrame job={job} needsServer={needsServer} onSave={submit}>
      <EntryList job={job} title={t("field.list")} fits={fits} />
      <Details>
        <ReasonField job={job} />
      </Details>
    </JobFrame>
  );
}
