import { ArrowRight } from "lucide-react";
import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { lastEndedRuns, type RunLot, type RunRow } from "@/lib/features/runs/replica";
import { useView } from "../data/tablet";
import { PrintLabels } from "../labels/print-labels";
import { useFormat } from "../ui/format";
import { href, TextLink } from "../ui/link";
import { PendingBadge } from "../ui/lot-status";
import { Card, Section } from "../ui/page";

const RunSignOff = dynamic(async () => (await import("../signing/run-sign-off")).RunSignOff, {
  ssr: false,
});

const shown = 5;
const shownLots = 6;

export function madeLotIds({ lots }: RunRow): string[] {
  return lots.filter(({ role, slot }) => role === "output" && slot).map(({ id }) => id);
}

export function RecentRuns({ equipment }: { equipment: string }): ReactNode {
  const t = useTranslations("station");
  const format = useFormat();
  const recent = useView((view) => lastEndedRuns(view, equipment, shown), [equipment]);
  if (!recent?.length) return null;

  const names = (run: RunRow, role: RunLot["role"]): string => {
    const all = [...new Set(run.lots.flatMap((lot) => (lot.role === role ? lot.name : [])))];
    const first = all.slice(0, shownLots).join(", ");
    return all.length > shownLots ? t("andMore", { first, count: all.length - shownLots }) : first;
  };

  return (
    <Section title={t("recent")}>
      <Card className="divide-y">
        {recent.map((run) => (
          <article key={run.id} className="flex flex-wrap items-center gap-x-4 gap-y-2 px-4 py-3">
            <div className="min-w-0 flex-1 basis-64">
              <p className="flex flex-wrap items-center gap-x-2">
                {names(run, "input")}
                <ArrowRight className="size-4 text-muted" />
                <span className="font-semibold">{names(run, "output")}</span>
              </p>
              <p className="text-sm text-muted">
                {run.pending ? (
                  run.name
                ) : (
                  <TextLink href={href("/run", { id: run.id })}>{run.name}</TextLink>
                )}
                {` · ${format.time(run.endedAt ?? run.beganAt)}`}
              </p>
            </div>
            {run.pending && <PendingBadge />}
            <RunSignOff runId={run.id} />
            <PrintLabels lotIds={madeLotIds(run)} />
          </article>
        ))}
      </Card>
    </Section>
  );
}
