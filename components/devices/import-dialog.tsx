import { Upload } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { limits } from "@/lib/kernel/limits";
import type { ImportReport } from "@/lib/sync/outbox-file";
import { FileButton } from "../attachments/file-button";
import { api, ApiError } from "../data/api";
import { NeedsServer } from "../data/query-view";
import { useIsOnline } from "../data/tablet";
import { useAction } from "../data/use-action";
import { LinkButton } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Notice } from "../ui/notice";
import { Facts } from "../ui/page";

const fileLimits = {
  commands: limits.commandsPerOutboxFile,
  megabytes: limits.requestBytes / 2 ** 20,
};

export function ImportDialog({ onClose }: { onClose(): void }): ReactNode {
  const t = useTranslations("devices.import");
  const isOnline = useIsOnline();
  const [report, setReport] = useState<ImportReport>();
  const upload = useAction(async (file: File) => {
    setReport(undefined);
    // A server that stops reading an upload looks like a lost connection to the browser.
    if (file.size > limits.requestBytes) {
      throw new ApiError(413, { code: "request.too-large", message: t("tooLarge", fileLimits) });
    }
    setReport(await api<ImportReport>("/api/sync/import", { body: file }));
  });
  return (
    <Dialog title={t("title")} description={t("hint")} onClose={onClose}>
      {!isOnline && <NeedsServer />}
      {report && <Report {...report} />}
      {upload.error && <Notice tone="bad">{upload.error}</Notice>}
      <FileButton
        variant={report ? "secondary" : "primary"}
        icon={Upload}
        accept=".json,application/json"
        busy={upload.busy}
        disabled={!isOnline}
        onFile={upload.run}
      >
        {t("choose")}
      </FileButton>
      <p className="text-sm text-muted">{t("limits", fileLimits)}</p>
    </Dialog>
  );
}

function Report({ tablet, known, counts }: ImportReport): ReactNode {
  const t = useTranslations();
  const total = Object.values(counts).reduce((sum, count) => sum + count, 0);
  const needsReview = Boolean(counts["in-review"] ?? counts.waiting);
  return (
    <>
      <Notice tone={needsReview || counts.refused ? "warn" : "good"}>
        {t("devices.import.result", { tablet, total, known })}
      </Notice>
      <Facts
        facts={Object.entries(counts).map(([state, count]) => [
          t(`outboxScreen.state.${state}`),
          count,
        ])}
      />
      {needsReview && <LinkButton href="/review">{t("devices.import.openReview")}</LinkButton>}
    </>
  );
}
