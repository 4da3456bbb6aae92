import { RefreshCw } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { PrintJob } from "@/lib/features/labels/schemas";
import { useIsOnline } from "../data/tablet";
import { useCommand } from "../data/use-action";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";

export function FailedJob({ job }: { job: PrintJob }): ReactNode {
  const t = useTranslations("labels");
  const isOnline = useIsOnline();
  const command = useCommand();
  const disabled = !isOnline || command.busy;
  return (
    <Notice tone="bad">
      <div className="flex flex-wrap items-center gap-3">
        <div className="flex-1 basis-64">
          <p>{t(`fault.${job.fault ?? "interrupted"}`, { printer: job.printer ?? "" })}</p>
          <p className="font-normal">
            {t("notPrinted", { name: job.name, left: job.last - job.first + 1 - job.sent })}
          </p>
          {command.error && <p>{command.error}</p>}
        </div>
        <div className="flex flex-wrap gap-2 text-ink">
          <Button
            icon={RefreshCw}
            disabled={disabled}
            onClick={() => void command.run("label.retry", { job: job.id })}
          >
            {t("retry")}
          </Button>
          <Button
            disabled={disabled}
            onClick={() => void command.run("label.cancel", { job: job.id })}
          >
            {t("cancelJob")}
          </Button>
        </div>
      </div>
    </Notice>
  );
}
