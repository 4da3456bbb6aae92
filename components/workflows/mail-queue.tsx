import { Mail } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { QueuedMail } from "@/lib/features/work-messages/schemas";
import { useIsOnline } from "../data/tablet";
import { useCommand } from "../data/use-action";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { useFormat } from "../ui/format";
import { Notice } from "../ui/notice";
import type { Column } from "../ui/table";
import { PagedTable } from "./parts";

const tones = { waiting: "warn", sent: "good", failed: "bad" } as const;

export function MailQueue({ isSent }: { isSent: boolean }): ReactNode {
  const t = useTranslations("workflows.mail");
  const format = useFormat();
  const isOnline = useIsOnline();
  const retry = useCommand();
  const columns: Column<QueuedMail>[] = [
    { header: t("to"), cell: ({ recipient }) => recipient },
    { header: t("about"), cell: ({ message, lots }) => `${message}: ${lots}` },
    { header: t("when"), cell: ({ sentAt, queuedAt }) => format.time(sentAt ?? queuedAt) },
    {
      header: t("state"),
      cell: ({ id, state, error, dueAt }) => (
        <div className="flex flex-wrap items-center gap-2">
          <Badge tone={tones[state]}>{t(`states.${state}`)}</Badge>
          {error && (
            <>
              <p className="flex-1 basis-40 text-sm text-muted wrap-anywhere">
                {state === "waiting" ? t("nextTry", { error, time: format.time(dueAt) }) : error}
              </p>
              <Button
                disabled={!isOnline || retry.busy}
                onClick={() => void retry.run("mail.retry", { mail: id })}
              >
                {t("retry")}
              </Button>
            </>
          )}
        </div>
      ),
    },
  ];
  return (
    <>
      {retry.error && <Notice tone="bad">{retry.error}</Notice>}
      <PagedTable
        path={`/api/mail?sent=${isSent}`}
        label={t("list")}
        columns={columns}
        rowKey={({ id }) => id}
        empty={{ icon: Mail, title: t(isSent ? "noneSent" : "noneWaiting") }}
      />
    </>
  );
}
