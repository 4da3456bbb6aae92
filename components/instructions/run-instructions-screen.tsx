"use client";

import { ListChecks } from "lucide-react";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { instructionsOfRun } from "@/lib/features/instructions/replica";
import { runTable } from "@/lib/features/runs/replica";
import { ReplicaGate } from "../data/replica-gate";
import { useView } from "../data/tablet";
import { EmptyState, Page } from "../ui/page";
import { RunInstructions } from "./run-instructions";

export function RunInstructionsScreen(): ReactNode {
  const t = useTranslations("instructions");
  const id = useSearchParams().get("run") ?? "";
  const run = useView((view) => view.get(runTable, id), [id]);
  const records = useView((view) => instructionsOfRun(view, id), [id]);
  return (
    <ReplicaGate>
      <Page title={t("title")} subtitle={run?.name} back="/station">
        {records?.length === 0 && <EmptyState icon={ListChecks} title={t("noneInRun")} />}
        <RunInstructions runId={id} />
      </Page>
    </ReplicaGate>
  );
}
