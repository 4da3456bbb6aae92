import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { LotStep } from "@/lib/features/lot-record/schemas";
import type { RunRecord } from "@/lib/features/run-records/schemas";
import { Paged } from "../data/paging";
import { QueryView } from "../data/query-view";
import { useApi } from "../data/use-api";
import { InstructionView } from "../instructions/instruction-view";
import { Section } from "../ui/page";
import { StepName } from "./lot-steps";

/** What was entered during the runs that made the lot or worked on it. */
export function LotMeasurements({ lot }: { lot: string }): ReactNode {
  const t = useTranslations("lotPage.measurements");
  return (
    <Section title={t("title")}>
      <Paged<{ steps: LotStep[]; next: string | null }>
        path="/api/lots/steps"
        filter={{ lot, measured: "true" }}
      >
        {({ steps }) =>
          steps.length === 0 ? (
            <p className="text-muted">{t("none")}</p>
          ) : (
            steps.map((step) => <RunEntries key={step.id + step.role} step={step} />)
          )
        }
      </Paged>
    </Section>
  );
}

function RunEntries({ step }: { step: LotStep }): ReactNode {
  const query = useApi<RunRecord>(`/api/runs/${step.id}`);
  return (
    <>
      <div>
        <StepName step={step} />
      </div>
      <QueryView query={query}>
        {({ run }) =>
          run.instructions?.map((record) => <InstructionView key={record.code} record={record} />)
        }
      </QueryView>
    </>
  );
}
