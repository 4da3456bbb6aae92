import {
  ArrowLeft,
  ArrowRight,
  Download,
  FileJson,
  FileSpreadsheet,
  FileText,
  History,
  Siren,
  SlidersHorizontal,
} from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { TraceView } from "@/lib/features/genealogy/graph/schemas";
import { directions, type TraceRequest } from "@/lib/features/genealogy/schemas";
import { useMay } from "../data/session";
import { useDownload } from "../transfer/use-download";
import { Button, LinkButton } from "../ui/button";
import { useFormat } from "../ui/format";
import { Menu, MenuItem } from "../ui/menu";
import { Notice } from "../ui/notice";
import { Segmented } from "../ui/segmented";
import { recallHref, traceHref, traceQueryString } from "./address";
import { TraceOptions } from "./trace-options";

export function TraceToolbar({
  request,
  totals,
  isOffline,
}: {
  request: Required<Pick<TraceRequest, "direction">> & TraceRequest;
  totals: TraceView["totals"];
  isOffline: boolean;
}): ReactNode {
  const t = useTranslations("trace");
  const router = useRouter();
  const format = useFormat();
  const mayRecall = useMay("recall.read");
  const { lot, material, by } = request;
  const epcis = useDownload(`/api/export/epcis?${traceQueryString({ lot, material, by })}`);
  const [isChoosing, setIsChoosing] = useState(false);
  const change = (changes: Partial<TraceRequest>): void =>
    router.push(traceHref({ ...request, ...changes }));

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
  const lens = [
    request.asOf && t("options.shownAsOf", { time: format.time(request.asOf) }),
    request.reversed && t("options.shownReversed"),
  ].filter(Boolean);
  const today = (
    <Button onClick={() => change({ asOf: undefined, reversed: false })}>
      {t("options.today")}
    </Button>
  );

  return (
    <>
      <div className="flex flex-wrap items-center gap-2">
        <Segmented
          label={t("direction.label")}
          value={request.direction}
          choices={choices}
          onChange={(direction) => change({ direction })}
        />
        <p role="status" className="flex-1 basis-48 px-1 font-medium">
          {t("totals", totals)}
        </p>
        <div className="flex flex-wrap gap-2">
          <Button icon={SlidersHorizontal} disabled={isOffline} onClick={() => setIsChoosing(true)}>
            {t("options.title")}
          </Button>
          <Menu
            variant="secondary"
            icon={Download}
            label={t("export.title")}
            busy={epcis.busy}
            disabled={isOffline}
          >
            <MenuItem icon={FileSpreadsheet} onSelect={() => download(request, "xlsx")}>
              {t("export.xlsx")}
            </MenuItem>
            <MenuItem icon={FileText} onSelect={() => download(request, "csv")}>
              {t("export.csv")}
            </MenuItem>
            <MenuItem icon={FileJson} onSelect={epcis.save}>
              {t("export.epcis")}
            </MenuItem>
          </Menu>
          {mayRecall && !isOffline && (
            <LinkButton variant="primary" icon={Siren} href={recallHref(request)}>
              {t("recall")}
            </LinkButton>
          )}
        </div>
      </div>
      {epcis.error && <Notice tone="bad">{epcis.error}</Notice>}
      {lens.length > 0 && (
        <Notice tone="info" icon={History} action={today}>
          {lens.join(" ")}
        </Notice>
      )}
      {isChoosing && (
        <TraceOptions options={request} onChange={change} onClose={() => setIsChoosing(false)} />
      )}
    </>
  );
}

/** The browser saves the file as it arrives, and reports one that breaks off as failed. */
function download(request: TraceRequest, format: string): void {
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  const link = document.createElement("a");
  link.href = `/api/trace/export?${traceQueryString(request, { format, timeZone })}`;
  link.download = "";
  link.click();
}
