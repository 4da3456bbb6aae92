import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { progressTable } from "@/lib/features/workflows/replica";
import { fold } from "@/lib/kernel/names";
import { useView } from "../data/tablet";
import { CheckboxField, FieldError } from "../ui/field";
import { Notice } from "../ui/notice";
import type { Job } from "./use-job";

/** The lots being packed that have a deadline, which they give up for their container's. */
export function useTimedLots({ list }: Job): string[] {
  const waiting = useView((view) => view.all(progressTable), []) ?? [];
  const timed = waiting.filter(({ timers }) => timers.some(({ latest }) => latest !== null));
  if (timed.length === 0) return [];
  const names = new Set(list.map(({ name }) => fold(name)));
  return timed.map(({ name }) => name).filter((name) => names.has(fold(name)));
}

export function TimerConfirmation({ job, timed }: { job: Job; timed: string[] }): ReactNode {
  const t = useTranslations("handling");
  if (timed.length === 0) return null;
  return (
    <div>
      <Notice tone="warn">{t("timedLots", { count: timed.length, name: timed[0] ?? "" })}</Notice>
      <CheckboxField
        label={t("field.confirmTimers")}
        checked={job.value("confirmTimers") !== undefined}
        onChange={(isConfirmed) => job.set("confirmTimers", isConfirmed ? "yes" : undefined)}
      />
      {job.gaps.includes("confirmTimers") && <FieldError>{t("required")}</FieldError>}
    </div>
  );
}
