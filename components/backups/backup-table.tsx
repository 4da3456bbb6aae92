import { Download } from "lucide-react";
import type { ReactNode } from "react";
import { useLocale, useTranslations } from "use-intl";
import type { BackupFile } from "@/lib/features/backups/schemas";
import { useMay } from "../data/session";
import { useIsOnline } from "../data/tablet";
import { ListTable } from "../transfer/lists/list-export";
import { buttonClass } from "../ui/button";
import { useFormat } from "../ui/format";
import type { Column } from "../ui/table";

export function BackupTable({ files }: { files: readonly BackupFile[] }): ReactNode {
  const t = useTranslations("backups");
  const format = useFormat();
  const megabytes = new Intl.NumberFormat(useLocale(), {
    style: "unit",
    unit: "megabyte",
    maximumSignificantDigits: 3,
  });
  const mayDownload = useMay("backups.download");
  const canDownload = useIsOnline() && mayDownload;
  const columns: Column<BackupFile>[] = [
    {
      header: t("taken"),
      sortBy: ({ takenAt }) => takenAt,
      cell: ({ takenAt, kind }) => (
        <>
          {format.time(takenAt)}
          <div className="text-sm text-muted">{t(`kind.${kind}`)}</div>
        </>
      ),
    },
    {
      header: t("size"),
      sortBy: ({ bytes }) => bytes,
      cell: ({ bytes }) => megabytes.format(bytes / 1e6),
    },
    {
      header: t("file"),
      cell: ({ name, takenAt }) => (
        <div className="flex items-center justify-between gap-3">
          <span className="hidden text-sm wrap-anywhere text-muted sm:inline">{name}</span>
          {canDownload && (
            <a
              href={`/api/backups/${name}`}
              download
              aria-label={t("downloadOf", { time: format.time(takenAt) })}
              className={buttonClass({})}
            >
              <Download className="size-5" />
              <span className="hidden sm:inline">{t("download")}</span>
            </a>
          )}
        </div>
      ),
    },
  ];
  return (
    <ListTable label={t("files")} columns={columns} rows={files} rowKey={({ name }) => name} />
  );
}
