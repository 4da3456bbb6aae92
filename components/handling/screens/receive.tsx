"use client";

import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { predictReceive } from "@/lib/features/lots/predict";
import {
  CodeField,
  Details,
  JobText,
  LocationField,
  MaterialField,
  QuantityField,
  useMaterialUnit,
} from "../job-fields";
import { JobFrame } from "../job-frame";
import { useJob } from "../use-job";

export function ReceiveScreen(): ReactNode {
  const t = useTranslations("handling");
  const job = useJob("receive", { scanField: () => "name", takesLocation: true });
  const unit = useMaterialUnit(job);
  const { value } = job;

  async function receive(): Promise<void> {
    if (!job.has(["name", "material", "quantity"])) return;
    await job.record(predictReceive, {
      id: crypto.randomUUID(),
      name: value("name") ?? "",
      material: value("material") ?? "",
      quantity: value("quantity") ?? "",
      location: value("location"),
      supplier: value("supplier"),
      number: value("number"),
      expires: value("expires"),
    });
  }

  return (
    <JobFrame job={job} onSave={receive}>
      <Details title={t("field.subject")}>
        <CodeField job={job} field="name" />
        <MaterialField job={job} />
        <QuantityField job={job} field="quantity" unit={unit} />
        <LocationField job={job} optional />
      </Details>
      <Details title={t("delivery")}>
        <JobText job={job} field="supplier" optional />
        <CodeField job={job} field="number" optional />
        <JobText job={job} field="expires" type="date" hint={t("expiresHint")} optional />
      </Details>
    </JobFrame>
  );
}
