import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { useChoices } from "../data/use-choices";
import { JobSelect, QuantityField } from "./job-fields";
import type { Job } from "./use-job";

/** Both or neither, as the commands take them. */
export function secondQuantityOf({ value }: Job): { secondQuantity?: string; secondUnit?: string } {
  const secondUnit = value("secondUnit");
  return secondUnit ? { secondUnit, secondQuantity: value("secondQuantity") } : {};
}

export function secondQuantityFields({ value }: Job): string[] {
  return value("secondUnit") ? ["secondQuantity"] : [];
}

/** For goods that are both counted and weighed. */
export function SecondQuantity({ job }: { job: Job }): ReactNode {
  const t = useTranslations("handling.field");
  const unit = job.value("secondUnit");
  return (
    <>
      <JobSelect job={job} field="secondUnit" optional choices={useChoices("units")} />
      {unit && (
        <QuantityField job={job} field="secondQuantity" label={t("secondQuantity")} unit={unit} />
      )}
    </>
  );
}
