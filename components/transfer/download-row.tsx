import { Download } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { useIsOnline } from "../data/tablet";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { saveFile } from "./save-file";
import { useTask } from "./use-task";

/** One thing to download, with a button for each of its formats. */
export function DownloadRow({
  title,
  hint,
  formats,
  pathOf,
}: {
  title: string;
  hint?: string;
  formats: readonly string[];
  pathOf(format: string): string;
}): ReactNode {
  const t = useTranslations("transfer.download");
  const isOnline = useIsOnline();
  const task = useTask();
  const [bytes, setBytes] = useState(0);

  function save(format: string): void {
    setBytes(0);
    task.run((signal) => saveFile(pathOf(format), { signal, onBytes: setBytes }));
  }

  return (
    <li aria-label={title} className="flex flex-wrap items-center gap-2 px-4 py-2">
      <div className="min-w-0 flex-1 basis-48">
        <p className="font-medium">{title}</p>
        {hint && <p className="text-sm text-muted">{hint}</p>}
      </div>
      {task.busy ? (
        <>
          <p role="status" className="text-muted tabular-nums">
            {t("received", { megabytes: bytes / 1e6 })}
          </p>
          <Button onClick={task.cancel}>{t("stop")}</Button>
        </>
      ) : (
        formats.map((format) => (
          <Button key={format} icon={Download} disabled={!isOnline} onClick={() => save(format)}>
            {t.has(`formats.${format}`) ? t(`formats.${format}`) : format.toUpperCase()}
          </Button>
        ))
      )}
      {task.error && (
        <Notice tone="bad" className="w-full">
          {task.error}
        </Notice>
      )}
    </li>
  );
}
