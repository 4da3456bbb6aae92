import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { orderTable } from "@/lib/features/orders/replica";
import { workflowTable } from "@/lib/features/workflows/replica";
import { useView } from "../data/tablet";
import { Disclosure } from "../ui/disclosure";
import { JobSelect, JobText } from "./job-fields";
import { SecondQuantity } from "./second-quantity";
import type { Job } from "./use-job";

const fields = ["order", "workflow", "expires", "owner", "reason", "secondUnit"];

/** What else a started lot can carry. */
export function StartDetails({ job, hasStock }: { job: Job; hasStock: boolean }): ReactNode {
  const t = useTranslations("handling");
  const orders = useView((view) => view.all(orderTable), []) ?? [];
  const workflows =
    useView((view) => view.all(workflowTable), [])?.filter(({ isCurrent }) => isCurrent) ?? [];
  return (
    <Disclosure title={t("moreDetails")} startsOpen={fields.some((field) => job.value(field))}>
      {orders.length > 0 && (
        <JobSelect
          job={job}
          field="order"
          optional
          choices={orders.map(({ code }) => ({ value: code, label: code }))}
        />
      )}
      {workflows.length > 0 && (
        <JobSelect
          job={job}
          field="workflow"
          optional
          choices={workflows.map(({ code, name }) => ({ value: code, label: name }))}
        />
      )}
      <JobText job={job} field="expires" type="date" optional />
      <JobText job={job} field="owner" optional />
      <JobText job={job} field="reason" optional />
      {hasStock && <SecondQuantity job={job} />}
    </Disclosure>
  );
}
