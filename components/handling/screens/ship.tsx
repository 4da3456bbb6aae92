"use client";

import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { predictShip } from "@/lib/features/shipping/predict";
import { EntryList } from "../entry-list";
import { refOf } from "../job-draft";
import { CodeField, Details, JobText, RowQuantity } from "../job-fields";
import { JobFrame } from "../job-frame";
import { jobs } from "../jobs";
import { save, useJob } from "../use-job";

export function ShipScreen(): ReactNode {
  const t = useTranslations("handling");
  const job = useJob("ship", { list: "lots" });

  async function ship(): Promise<void> {
    if (!job.has(["list", "customer"])) return;
    await save(job, predictShip, {
      lines: job.list.map((entry) => ({ lot: refOf(entry), quantity: entry.quantity })),
      customer: job.value("customer") ?? "",
      reference: job.value("reference"),
    });
  }

  return (
    <JobFrame job={job} onSave={ship}>
      <EntryList
        job={job}
        title={t("field.list")}
        fits={jobs.ship.appliesTo}
        control={(entry) =>
          entry.lot?.isContainer === false && <RowQuantity job={job} entry={entry} />
        }
      />
      <Details title={t("delivery")}>
        <JobText job={job} field="customer" />
        <CodeField job={job} field="reference" optional />
      </Details>
    </JobFrame>
  );
}
