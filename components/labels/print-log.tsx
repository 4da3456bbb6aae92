import { Tags } from "lucide-react";
import dynamic from "next/dynamic";
import { useDeferredValue, useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { JobState, PrintJob } from "@/lib/features/labels/schemas";
import { useCommand } from "../data/use-action";
import { useApi } from "../data/use-api";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { TextField } from "../ui/field";
import { useFormat } from "../ui/format";
import { href } from "../ui/link";
import { Notice } from "../ui/notice";
import { Section } from "../ui/page";
import type { Column } from "../ui/table";
import type { Tone } from "../ui/tone";
import { PagedTable } from "../workflows/parts";
import { FailedJob } from "./failed-job";

const JobDialog = dynamic(async () => (await import("./job-dialog")).JobDialog, { ssr: false });

const tones: Record<JobState, Tone> = {
  waiting: "info",
  sending: "info",
  done: "good",
  failed: "bad",
  cancelled: "neutral",
};

export function FailedJobs(): ReactNode {
  const query = useApi<{ rows: PrintJob[] }>("/api/labels/jobs?failed=true");
  return query.data?.body.rows.map((job) => <FailedJob key={job.id} job={job} />);
}

export function PrintLog(): ReactNode {
  const t = useTranslations("labels");
  const format = useFormat();
  const command = useCommand();
  const [open, setOpen] = useState<PrintJob>();
  const [lot, setLot] = useState("");
  const sought = useDeferredValue(lot.trim());
  const path = href("/api/labels/jobs", { limit: "25", lot: sought || undefined });

  const columns: Column<PrintJob>[] = [
    {
      header: t("log.labels"),
      cell: (job) => (
        <TwoLines note={job.reason ? t("log.reprinted", { reason: job.reason }) : job.template}>
          <span className="font-semibold">
            {t("log.names", { name: job.name, others: job.last - job.first, copies: job.copies })}
          </span>
        </TwoLines>
      ),
    },
    {
      header: t("log.when"),
      cell: (job) => <TwoLines note={job.who}>{format.time(job.time)}</TwoLines>,
    },
    { header: t("destination"), cell: (job) => job.printer ?? t(`log.${job.output}`) },
    {
      header: t("log.state"),
      cell: ({ state }) => <Badge tone={tones[state]}>{t(`state.${state}`)}</Badge>,
    },
    {
      header: t("log.action"),
      cell: (job) =>
        job.state === "waiting" || job.state === "sending" ? (
          <Button onClick={() => void command.run("label.cancel", { job: job.id })}>
            {t("cancelJob")}
          </Button>
        ) : (
          <Button onClick={() => setOpen(job)}>{t("reprint")}</Button>
        ),
    },
  ];

  return (
    <Section title={t("log.title")}>
      <TextField label={t("log.lot")} className="max-w-xs" value={lot} onChange={setLot} />
      {command.error && <Notice tone="bad">{command.error}</Notice>}
      <PagedTable
        key={path}
        path={path}
        label={t("log.table")}
        columns={columns}
        rowKey={({ id }) => id}
        empty={{
          icon: Tags,
          title: t(sought ? "log.noneForLot" : "log.none"),
          hint: t("log.hint"),
        }}
      />
      {open && <JobDialog job={open} onClose={() => setOpen(undefined)} />}
    </Section>
  );
}

function TwoLines({ note, children }: { note: string; children: ReactNode }): ReactNode {
  return (
    <div className="min-w-32">
      <div>{children}</div>
      <div className="text-sm text-muted">{note}</div>
    </div>
  );
}
