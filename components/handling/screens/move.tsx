"use client";

import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { predictMove } from "@/lib/features/handling/predict";
import { EntryList } from "../entry-list";
import { refOf } from "../job-draft";
import { Details, LocationField } from "../job-fields";
import { JobFrame } from "../job-frame";
import { save, useJob } from "../use-job";

export function MoveScreen(): ReactNode {
  const t = useTranslations("handling");
  const job = useJob("move", { list: "lots", takesLocation: true });

  async function move(): Promise<void> {
    if (!job.has(["list", "location"])) return;
    await save(job, predictMove, {
      lots: job.list.map(refOf),
      location: job.value("location") ?? "",
    });
  }

  return (
    <JobFrame job={job} onSave={move}>
      <EntryList job={job} title={t("field.list")} />
      <Details title={t("destination")}>
        <LocationField job={job} />
        <p className="text-sm text-muted">{t("job.move.note")}</p>
      </Details>
    </JobFrame>
  );
}
