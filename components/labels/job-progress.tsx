import { Download, LoaderCircle } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { type NumberedLabel, type PrintJob } from "@/lib/features/labels/schemas";
import { limits } from "@/lib/kernel/limits";
import { secondMs } from "@/lib/kernel/dates";
import { QueryView } from "../data/query-view";
import { useApi } from "../data/use-api";
import { buttonClass } from "../ui/button";
import { Notice } from "../ui/notice";
import type { Destination } from "./destination";
import { FailedJob } from "./failed-job";
import { PrintSheets, type Sheets } from "./print-sheets";

export interface JobAnswer {
  job: PrintJob;
  labels: NumberedLabel[];
}

/** Carries out, or follows, a print that the server has just logged. */
export function JobProgress({
  id,
  output,
}: { id: string } & Pick<Destination, "output">): ReactNode {
  const limit = output === "browser" ? limits.labelsPerBrowserPrint : 1;
  const query = useApi<JobAnswer>(`/api/labels/jobs/${id}?limit=${limit}`, {
    live: output === "printer",
  });
  const { refetch } = query;
  const isUnderWay = ["waiting", "sending"].includes(query.data?.body.job.state ?? "");
  useEffect(() => {
    if (!isUnderWay) return undefined;
    const timer = setInterval(() => void refetch(), secondMs);
    return () => clearInterval(timer);
  }, [isUnderWay, refetch]);

  return (
    <QueryView query={query}>
      {({ job, labels }) => {
        if (job.output === "printer") return <PrinterProgress job={job} />;
        if (job.output === "pdf") return <PdfDownload job={job} />;
        return <BrowserPrint layout={job.layout} labels={labels} copies={job.copies} />;
      }}
    </QueryView>
  );
}

export function BrowserPrint(props: Sheets): ReactNode {
  const t = useTranslations("labels");
  // Reading the job again must not open the print dialog again.
  const [sheets] = useState(props);
  return (
    <>
      <Notice tone="good">
        {t("sentToBrowser", { count: props.labels.length * props.copies })}
      </Notice>
      <PrintSheets sheets={sheets} />
    </>
  );
}

function labelCount({ first, last, copies }: PrintJob): number {
  return (last - first + 1) * copies;
}

function PdfDownload({ job }: { job: PrintJob }): ReactNode {
  const t = useTranslations("labels");
  return (
    <>
      <Notice tone="good">{t("pdfReady", { count: labelCount(job) })}</Notice>
      <a
        href={`/api/labels/jobs/${job.id}/pdf`}
        download
        className={buttonClass({ size: "large" })}
      >
        <Download className="size-5" />
        {t("download")}
      </a>
    </>
  );
}

function PrinterProgress({ job }: { job: PrintJob }): ReactNode {
  const t = useTranslations("labels");
  const facts = { printer: job.printer ?? "", sent: job.sent * job.copies, count: labelCount(job) };
  if (job.state === "failed") return <FailedJob job={job} />;
  if (job.state === "done") return <Notice tone="good">{t("sentToPrinter", facts)}</Notice>;
  if (job.state === "cancelled") return <Notice tone="neutral">{t("cancelled", facts)}</Notice>;
  return (
    <Notice tone="info" icon={LoaderCircle}>
      {t("sending", facts)}
    </Notice>
  );
}
