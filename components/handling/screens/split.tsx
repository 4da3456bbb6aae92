"use client";

import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { predictSplit } from "@/lib/features/handling/predict";
import { subtract, sum } from "@/lib/kernel/quantity";
import { useFormat } from "../../ui/format";
import { Notice } from "../../ui/notice";
import { EntryList } from "../entry-list";
import { refOf } from "../job-draft";
import { LocationField, QuantityField, RowQuantity } from "../job-fields";
import { JobFrame } from "../job-frame";
import { useLot } from "../lot-line";
import { SubjectCard } from "../subject-card";
import { save, useJob } from "../use-job";

export function SplitScreen(): ReactNode {
  const t = useTranslations("handling");
  const format = useFormat();
  const job = useJob("split", { subject: "known", list: "names", takesLocation: true });
  const lot = useLot(job.subject);
  const each = job.value("quantity");
  const parts = job.list.map(({ name, quantity }) => ({ name, quantity: quantity ?? each ?? "" }));
  const rest =
    lot?.quantity && subtract(lot.quantity, sum(parts.map(({ quantity }) => quantity || "0")));
  const isShort = rest?.startsWith("-");

  async function split(): Promise<void> {
    const lacksAmount = parts.some(({ quantity }) => !quantity);
    if (!job.has(["subject", "list", ...(lacksAmount ? ["quantity"] : [])]) || !job.subject) return;
    // The server makes the ids of what is sent to it, so that sending it again is the same command.
    const into = job.isBeyondTablet
      ? parts
      : parts.map((part) => ({ ...part, id: crypto.randomUUID() }));
    await save(job, predictSplit, {
      lot: refOf(job.subject),
      into,
      location: job.value("location"),
    });
  }

  return (
    <JobFrame job={job} onSave={split}>
      <SubjectCard job={job}>
        {lot && rest && (
          <>
            <QuantityField
              job={job}
              field="quantity"
              label={t("eachPart")}
              unit={lot.unit ?? undefined}
            />
            <LocationField job={job} optional />
            <Notice tone={isShort ? "warn" : "neutral"}>
              {t(isShort ? "tooMuch" : "rest", {
                name: lot.name,
                amount: format.quantity(rest.replace("-", ""), lot.unit),
              })}
            </Notice>
          </>
        )}
      </SubjectCard>
      <EntryList
        job={job}
        title={t("parts")}
        control={(entry) => (
          <RowQuantity job={job} entry={entry} unit={lot?.unit} fallback={each} />
        )}
      />
    </JobFrame>
  );
}
