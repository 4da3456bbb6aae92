import { ArrowLeft, ArrowRight, Download } from "lucide-react";
import dynamic from "next/dynamic";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { directions, type Trace } from "@/lib/features/genealogy/schemas";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { Loading } from "../ui/page";
import { Segmented } from "../ui/segmented";
import { traceHref, traceQueryString, type TraceRequest } from "./address";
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
        <Button
          icon={Download}
          onClick={() =>
            location.assign(
              `/api/trace/export?format=csv&${traceQueryString({ ...request, direction: trace.direction })}`,
            )
          }
        >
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
