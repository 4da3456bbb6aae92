import { Paperclip } from "lucide-react";
import type { ReactNode } from "react";
import { useFormatter, useTranslations } from "use-intl";
import { mayAttach, type Attachment, type RecordKind } from "@/lib/features/attachments/schemas";
import { QueryView } from "../data/query-view";
import { useUser } from "../data/session";
import { useIsOnline } from "../data/tablet";
import { useApi } from "../data/use-api";
import { Badge } from "../ui/badge";
import { useFormat } from "../ui/format";
import { href } from "../ui/link";
import { Notice } from "../ui/notice";
import { cardClass, Section } from "../ui/page";
import { FileButton } from "./file-button";
import { useUpload } from "./use-upload";

/** `id` is a lot's id or name, a run's or equipment's id, or a material's or instruction's code. */
export function Attachments({ kind, id }: { kind: RecordKind; id: string }): ReactNode {
  const t = useTranslations("attachments");
  const isAllowed = mayAttach(useUser(), kind);
  const isOnline = useIsOnline();
  const query = useApi<{ attachments: Attachment[] }>(
    href("/api/attachments", { kind, record: id }),
  );
  const upload = useUpload(kind, id);
  const add = (
    <FileButton
      icon={Paperclip}
      busy={upload.busy}
      disabled={!isOnline}
      onFile={(file) => void upload.run(file)}
    >
      {t("add")}
    </FileButton>
  );

  const row = (file: Attachment): ReactNode => (
    <li key={file.id} className="flex items-center gap-3 px-4 py-2">
      <FileFacts file={file} isOnline={isOnline} />
      {file.replacedBy && <Badge>{t("replaced")}</Badge>}
      {!file.replacedBy && isAllowed && (
        <FileButton
          aria-label={t("replaceNamed", { name: file.name })}
          disabled={!isOnline || upload.busy}
          onFile={(newer) => void upload.run(newer, file.id)}
        >
          {t("replace")}
        </FileButton>
      )}
    </li>
  );

  return (
    <Section title={t("title")} actions={isAllowed && add}>
      {upload.error && <Notice tone="bad">{upload.error}</Notice>}
      {!isOnline && <p className="text-muted">{t("offline")}</p>}
      {(isOnline || query.data) && (
        <QueryView query={query}>
          {({ attachments }) =>
            attachments.length === 0 ? (
              <p className="text-muted">{t("none")}</p>
            ) : (
              <ul className={`${cardClass} divide-y`}>{attachments.map(row)}</ul>
            )
          }
        </QueryView>
      )}
    </Section>
  );
}

const sizeUnits = [
  ["megabyte", 2 ** 20],
  ["kilobyte", 2 ** 10],
] as const;

function FileFacts({ file, isOnline }: { file: Attachment; isOnline: boolean }): ReactNode {
  const t = useTranslations("attachments");
  const format = useFormat();
  const { number } = useFormatter();
  const [unit, bytes] = sizeUnits.find(([, each]) => file.size >= each) ?? ["byte", 1];
  const size = number(file.size / bytes, {
    style: "unit",
    unit,
    unitDisplay: unit === "byte" ? "long" : "short",
    maximumFractionDigits: 1,
  });
  return (
    <div className="min-w-0 flex-1 wrap-anywhere">
      <a
        download
        href={isOnline ? `/api/attachments/${file.id}` : undefined}
        className="inline-flex min-h-12 items-center font-medium any-link:underline"
      >
        {file.name}
      </a>
      <p className="-mt-2 text-sm text-muted">
        {t("facts", {
          type: file.type,
          size,
          who: file.uploadedBy,
          time: format.time(file.uploadedAt),
        })}
      </p>
    </div>
  );
}
