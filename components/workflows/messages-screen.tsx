"use client";

import { History, MessageSquareText, Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { HistoryEntry, WorkMessage } from "@/lib/features/work-messages/schemas";
import { QueryView } from "../data/query-view";
import { useApi } from "../data/use-api";
import { ListTable } from "../transfer/lists/list-export";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { useFormat } from "../ui/format";
import { href, TextLink } from "../ui/link";
import { Notice } from "../ui/notice";
import { EmptyState, Page } from "../ui/page";
import { Segmented } from "../ui/segmented";
import type { Column } from "../ui/table";
import { MailQueue } from "./mail-queue";
import { MessageDialog, targetOf } from "./message-dialog";
import { NameButton } from "../ui/name-button";
import { PagedTable } from "./parts";

const tabs = ["messages", "history", "unsent", "sent"] as const;

interface Overview {
  messages: WorkMessage[];
  mail: { isConfigured: boolean; unsent: number; failing: number };
}

export function MessagesScreen(): ReactNode {
  const t = useTranslations("workflows.message");
  const query = useApi<Overview>("/api/work-messages");
  const [tab, setTab] = useState<(typeof tabs)[number]>("messages");
  const [edited, setEdited] = useState<WorkMessage | null>();
  const { mail, messages: known = [] } = query.data?.body ?? {};
  const needsMail = mail?.unsent !== 0 || known.some(({ mailTo }) => mailTo.length > 0);

  const columns: Column<WorkMessage>[] = [
    {
      header: t("code"),
      sortBy: ({ code }) => code,
      cell: (message) => <NameButton onClick={() => setEdited(message)}>{message.code}</NameButton>,
    },
    { header: t("text"), cell: ({ text }) => text },
    {
      header: t("attachedTo"),
      cell: (message) => `${t(`targets.${targetOf(message)}`)}: ${message[targetOf(message)]}`,
    },
    {
      header: t("effects"),
      cell: ({ active, hold, mailTo }) => (
        <span className="flex flex-wrap gap-1">
          {!active && <Badge>{t("off")}</Badge>}
          {hold && <Badge tone="warn">{t("holds")}</Badge>}
          {mailTo.length > 0 && <Badge tone="info">{t("mails")}</Badge>}
        </span>
      ),
    },
  ];

  return (
    <Page
      title={t("title")}
      actions={
        <Button variant="primary" icon={Plus} onClick={() => setEdited(null)}>
          {t("new")}
        </Button>
      }
    >
      {mail && !mail.isConfigured && needsMail && <Notice tone="warn">{t("unconfigured")}</Notice>}
      {mail && mail.failing > 0 && (
        <Notice tone="bad">{t("failing", { count: mail.failing })}</Notice>
      )}
      <Segmented
        label={t("show")}
        value={tab}
        choices={tabs.map((value) => ({ value, label: t(`tabs.${value}`) }))}
        onChange={(value) => setTab(value as typeof tab)}
      />
      {tab === "messages" && (
        <QueryView query={query}>
          {({ messages }) =>
            messages.length === 0 ? (
              <EmptyState icon={MessageSquareText} title={t("none")}>
                {t("noneHint")}
              </EmptyState>
            ) : (
              <ListTable
                label={t("tabs.messages")}
                columns={columns}
                rows={messages}
                rowKey={({ code }) => code}
              />
            )
          }
        </QueryView>
      )}
      {tab === "history" && <MessageHistory />}
      {(tab === "unsent" || tab === "sent") && <MailQueue key={tab} isSent={tab === "sent"} />}
      {edited !== undefined && (
        <MessageDialog message={edited} onClose={() => setEdited(undefined)} />
      )}
    </Page>
  );
}

function MessageHistory(): ReactNode {
  const t = useTranslations("workflows.message");
  const format = useFormat();
  const columns: Column<HistoryEntry>[] = [
    {
      header: t("when"),
      cell: ({ time, run }) => (
        <TextLink href={href("/run", { id: run })}>{format.time(time)}</TextLink>
      ),
    },
    { header: t("targets.lot"), cell: ({ lot }) => lot },
    { header: t("text"), cell: ({ text }) => text },
    { header: t("who"), cell: ({ who }) => who },
    { header: t("effects"), cell: ({ held }) => held && <Badge tone="warn">{t("holds")}</Badge> },
  ];
  return (
    <PagedTable
      path="/api/work-messages/history"
      label={t("tabs.history")}
      columns={columns}
      rowKey={({ position }) => position}
      empty={{ icon: History, title: t("noHistory") }}
    />
  );
}
