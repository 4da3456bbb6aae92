"use client";

import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { predictMerge } from "@/lib/features/handling/predict";
import { EntryList } from "../entry-list";
import { refOf } from "../job-draft";
import { CodeField, Details, LocationField } from "../job-fields";
import { JobFrame } from "../job-frame";
import { jobs } from "../jobs";
import { save, useJob } from "../use-job";

export function MergeScreen(): ReactNode {
  const t = useTranslations("handling");
  const job = useJob("merge", { list: "lots", takesLocation: true });
  const material = job.list[0]?.lot?.material;

  async function merge(): Promise<void> {
    if (!job.has(["list", "name"])) return;
    await save(job, predictMerge, {
      id: job.isBeyondTablet ? undefined : crypto.randomUUID(),
      lots: job.list.map(refOf),
      name: job.value("name") ?? "",
      location: job.value("location"),
    });
  }

  return (
    <JobFrame job={job} onSave={merge}>
      <EntryList
        job={job}
        title={t("field.list")}
        fits={(lot) => jobs.merge.appliesTo(lot) && (!material || lot.material === material)}
      />
      <Details title={t("newLot")}>
        <CodeField job={job} field="name" />
        <LocationField job={job} optional />
      </Details>
    </JobFrame>
  );
}
