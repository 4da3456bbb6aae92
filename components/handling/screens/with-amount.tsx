"use client";

import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { predictAdjust, predictReturn, predictScrap } from "@/lib/features/handling/predict";
import { subtract } from "@/lib/kernel/quantity";
import { useIsOnline } from "../../data/tablet";
import { useFormat } from "../../ui/format";
import { Notice } from "../../ui/notice";
import { refOf } from "../job-draft";
import { Details, QuantityField, ReasonField } from "../job-fields";
import { JobFrame } from "../job-frame";
import { useLot } from "../lot-line";
import { SubjectCard } from "../subject-card";
import { save, useJob } from "../use-job";
import type { Job } from "../use-job";
import type { LotRef } from "@/lib/features/lots/schemas";

export function CountScreen(): ReactNode {
  const job = useJob("count", { subject: "known" });
  return (
    <LotWithAmount job={job} showsDifference onSave={(input) => save(job, predictAdjust, input)} />
  );
}

export function ScrapScreen(): ReactNode {
  const job = useJob("scrap", { subject: "known" });
  return <LotWithAmount job={job} offersAll onSave={(input) => save(job, predictScrap, input)} />;
}

/** Only the server knows what was shipped, so it is asked whenever it can be reached. */
export function ReturnScreen(): ReactNode {
  const job = useJob("return", { subject: "any" });
  const isOnline = useIsOnline();
  return (
    <LotWithAmount
      job={job}
      needsServer={false}
      onSave={(input) =>
        isOnline ? job.send(predictReturn.type, input) : job.record(predictReturn, input)
      }
    />
  );
}

function LotWithAmount({
  job,
  needsServer,
  offersAll,
  showsDifference,
  onSave,
}: {
  job: Job;
  needsServer?: boolean;
  offersAll?: boolean;
  showsDifference?: boolean;
  onSave(input: { lot: LotRef; quantity: string; reason: string }): Promise<void>;
}): ReactNode {
  const t = useTranslations("handling");
  const format = useFormat();
  const lot = useLot(job.subject);
  const quantity = job.value("quantity");

  async function submit(): Promise<void> {
    if (!job.has(["subject", "quantity", "reason"]) || !job.subject || !quantity) return;
    await onSave({ lot: refOf(job.subject), quantity, reason: job.value("reason") ?? "" });
  }

  const difference =
    showsDifference && quantity && lot?.quantity && subtract(quantity, lot.quantity);
  return (
    <JobFrame job={job} needsServer={needsServer} onSave={submit}>
      <SubjectCard job={job}>
        {job.subject && (
          <QuantityField
            job={job}
            field="quantity"
            label={t(`job.${job.name}.quantity`)}
            unit={lot?.unit ?? undefined}
            all={(offersAll && lot?.quantity) || undefined}
          />
        )}
        {job.subject && !lot && <Notice tone="warn">{t("uncheckedLot")}</Notice>}
        {difference && (
          <Notice tone={difference === "0" ? "good" : "warn"}>
            {t(
              difference === "0"
                ? "difference.none"
                : difference.startsWith("-")
                  ? "difference.less"
                  : "difference.more",
              {
                amount: format.quantity(difference.replace("-", ""), lot.unit),
              },
            )}
          </Notice>
        )}
      </SubjectCard>
      <Details>
        <ReasonField job={job} />
      </Details>
    </JobFrame>
  );
}
