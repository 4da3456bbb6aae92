import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { TraceView } from "@/lib/features/genealogy/graph/schemas";
import { Notice } from "../ui/notice";
import { Loading } from "../ui/page";
import type { TraceAddress } from "./address";
import { ContainerTable } from "./container-table";
import { LotTable } from "./lot-table";
import { ShipmentTable } from "./shipment-table";
import { TraceToolbar } from "./trace-toolbar";
import { TraceWarnings } from "./trace-warnings";

const TraceGraph = dynamic(async () => (await import("./graph/trace-graph")).TraceGraph, {
  loading: () => <Loading />,
});

export function TraceAnswer({
  address: { open = [], ...asked },
  view: { direction, totals, drawing, tables, warnings, replica },
  from,
  isOpening = false,
}: {
  address: TraceAddress;
  view: TraceView;
  /** Where the answer came from: the server now, the server earlier, or the tablet's replica. */
  from: "server" | "saved" | "tablet";
  isOpening?: boolean;
}): ReactNode {
  const t = useTranslations("trace");
  const request = { ...asked, direction };
  const paged = from === "tablet" ? null : request;
  return (
    <>
      <TraceToolbar request={request} totals={totals} isOffline={from !== "server"} />
      <TraceWarnings warnings={warnings} />
      {replica && from === "server" && (
        <p className="text-sm text-muted">
          {t(`replica.${replica.state}`, { seconds: replica.lagSeconds ?? 0 })}
        </p>
      )}
      {drawing.arrows.length === 0 && (
        <Notice tone="info">
          {t(from === "tablet" ? "partial.nothing" : `nothing.${direction}`)}
        </Notice>
      )}
      <TraceGraph address={{ ...asked, open }} {...{ direction, drawing, isOpening }} />
      <ShipmentTable source={{ first: tables.shipments, request: paged }} />
      <LotTable source={{ first: tables.lots, request: paged }} />
      <ContainerTable source={{ first: tables.containers, request: paged }} />
    </>
  );
}
