"use client";

import { useLiveQuery } from "dexie-react-hooks";
import { Check, CircleAlert, CloudUpload, Download, Inbox, RefreshCw } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { syncState, type EntryState, type OutboxEntry } from "@/lib/sync/client/storage";
import { useUser } from "../data/session";
import { syncNow, tablet } from "../data/tablet";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { useFormat } from "../ui/format";
import { Notice } from "../ui/notice";
import { Card, EmptyState, Loading, Page, Section } from "../ui/page";
import { useEntryText } from "./entry-text";
import { exportOutbox } from "./export-outbox";

const shown = 100;

const looks = {
  unsent: { tone: "warn", icon: CloudUpload },
  applied: { tone: "good", icon: Check },
  done: { tone: "good", icon: Check },
  "in-review": { tone: "bad", icon: CircleAlert },
  refused: { tone: "bad", icon: CircleAlert },
} as const;

interface Group {
  name: string;
  entries: OutboxEntry[];
  total: number;
}

async function readGroup(name: string, ...states: EntryState[]): Promise<Group> {
  const { outbox } = tablet.storage;
  const positions = await outbox.where("state").anyOf(states).primaryKeys();
  // What waits is listed in the order that it will be sent, and the rest newest first.
  const ordered = positions.toSorted((a, b) => (name === "waiting" ? a - b : b - a));
  const entries = await outbox.bulkGet(ordered.slice(0, shown));
  return { name, entries: entries.filter((entry) => entry !== undefined), total: positions.length };
}

async function readOutbox(): Promise<{ groups: Group[]; pulledAt: string | undefined }> {
  const groups = [
    await readGroup("attention", "in-review", "refused"),
    await readGroup("waiting", "unsent"),
    await readGroup("sent", "applied", "done"),
  ];
  const { pulledAt } = await syncState(tablet.storage);
  return { groups: groups.filter(({ total }) => total > 0), pulledAt };
}

export function OutboxScreen(): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const user = useUser();
  const outbox = useLiveQuery(readOutbox);
  if (!outbox) return <Loading />;

  const { groups, pulledAt } = outbox;
  const next = groups.find(({ name }) => name === "waiting")?.entries[0];
  const actions = (
    <>
      {next && (
        <Button icon={Download} onClick={exportOutbox}>
          {t("outboxScreen.export")}
        </Button>
      )}
      <Button icon={RefreshCw} onClick={syncNow}>
        {t("outboxScreen.syncNow")}
      </Button>
    </>
  );

  return (
    <Page
      title={t("outboxScreen.title")}
      subtitle={pulledAt && t("outboxScreen.lastSync", { time: format.time(pulledAt) })}
      actions={actions}
    >
      {next && next.author.id !== user.id && (
        <Notice tone="warn">{t("outboxScreen.otherAuthor", { who: next.author.name })}</Notice>
      )}
      {groups.length === 0 && (
        <EmptyState icon={Inbox} title={t("outboxScreen.empty")}>
          {t("outboxScreen.emptyHint")}
        </EmptyState>
      )}
      {groups.map(({ name, entries, total }) => (
        <Section key={name} title={t(`outboxScreen.group.${name}`)}>
          <Card className="divide-y">
            {entries.map((entry) => (
              <Entry key={entry.id} entry={entry} />
            ))}
          </Card>
          {total > entries.length && (
            <p className="text-sm text-muted">
              {t("ui.shownOf", { shown: entries.length, total })}
            </p>
          )}
        </Section>
      ))}
    </Page>
  );
}

function Entry({ entry }: { entry: OutboxEntry }): ReactNode {
  const t = useTranslations("outboxScreen");
  const format = useFormat();
  const entryText = useEntryText();
  return (
    <article className="flex items-center gap-4 px-4 py-3">
      <div className="min-w-0 flex-1">
        <p className="font-medium wrap-anywhere">{entryText(entry)}</p>
        {entry.error && <p className="font-medium text-bad">{entry.error.message}</p>}
        <p className="text-sm text-muted">{`${format.time(entry.deviceTime)} · ${entry.author.name}`}</p>
      </div>
      <Badge {...looks[entry.state]}>{t(`state.${entry.state}`)}</Badge>
    </article>
  );
}
