import { ArrowLeft, ArrowRight, Download } from "lucide-react";
import dynamic from "next/dynamic";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { traceCsv } from "@/lib/features/genealogy/csv";
import { directions, type Trace } from "@/lib/features/genealogy/schemas";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { Loading } from "../ui/page";
import { Segmented } from "../ui/segmented";
import { traceHref, type TraceRequest } from "./address";
import { ContainerTable } from "./container-table";
import { LotTable } from "./lot-table";
import { ShipmentTable } from "./shipment-table";

const TraceGraph = dynamic(async () => (await import("./graph/trace-graph")).TraceGraph, {
  loading: () => <Loading />,
});

export function TraceAnswer({
  request,
  trace,
}: {
  request: TraceRequest;
  trace: Trace;
}): ReactNode {
  const t = useTranslations("trace");
  const router = useRouter();
  const choices = directions.map((value) => {
    const Arrow = value === "forward" ? ArrowRight : ArrowLeft;
    const label = (
      <>
        <Arrow className="size-4" />
        {t(`direction.${value}`)}
      </>
    );
    return { value, label };
  });
  const totals = {
    lots: trace.lots.length,
    shipments: trace.shipments.length,
    customers: new Set(trace.shipments.map(({ customer }) => customer)).size,
  };

  return (
    <>
      <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
        <Segmented
          label={t("direction.label")}
          value={trace.direction}
          choices={choices}
          onChange={(direction) => router.push(traceHref({ ...request, direction }))}
        />
        <p role="status" className="flex-1 basis-40 font-medium">
          {t("totals", totals)}
        </p>
        <Button icon={Download} onClick={() => download(trace)}>
          {t("download")}
        </Button>
      </div>
      {trace.warnings.map(({ code, message }) => (
        <Notice key={code} tone="warn" className="text-sm">
          {message}
        </Notice>
      ))}
      {trace.lots.length + trace.links.length === 0 && (
        <Notice tone="info">{t(`nothing.${trace.direction}`)}</Notice>
      )}
      <TraceGraph trace={trace} />
      <ShipmentTable trace={trace} />
      <LotTable trace={trace} />
      <ContainerTable trace={trace} />
    </>
  );
}

function download(trace: Trace): void {
  // Without the byte order mark, Excel reads the file in a legacy encoding.
  const file = new Blob(["\uFEFF", traceCsv(trace)], { type: "text/csv" });
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = `trace-${trace.roots[0]?.name}-${trace.direction}.csv`;
  link.click();
  URL.revokeObjectURL(link.href);
}
