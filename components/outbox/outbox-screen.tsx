"use client";

import { useLiveQuery } from "dexie-react-hooks";
import { Clock, Download, Inbox, RefreshCw } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { isClockWrong } from "@/lib/kernel/device";
import { editableTypes } from "@/lib/features/review/schemas";
import type { OutboxEntry, SyncState } from "@/lib/sync/client/storage";
import { useUser } from "../data/session";
import { syncNow } from "../data/tablet";
import { CorrectDialog } from "../review/correct-dialog";
import { Button, LinkButton } from "../ui/button";
import { useFormat } from "../ui/format";
import { Notice } from "../ui/notice";
import { Card, EmptyState, Loading, Page, Section } from "../ui/page";
import { EntryRow } from "./entry-row";
import { exportOutbox } from "./export-outbox";
import { readOutbox } from "./read-outbox";

const firstShown = 50;

export function OutboxScreen(): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const user = useUser();
  const [shown, setShown] = useState(firstShown);
  const [correcting, setCorrecting] = useState<OutboxEntry>();
  const outbox = useLiveQuery(() => readOutbox(user.id, shown), [user.id, shown]);
  if (!outbox) return <Loading />;

  const { groups, state, correctableIds } = outbox;
  const isCorrectable = ({ id, type }: OutboxEntry): boolean =>
    state.pairing?.revoked === false && correctableIds.has(id) && editableTypes.includes(type);
  const hasUnsent = groups.some(({ name }) => name === "waiting");
  const lastSync =
    state.pulledAt && t("outboxScreen.lastSync", { time: format.time(state.pulledAt) });
  const actions = (
    <>
      {hasUnsent && (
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
      subtitle={[state.pairing?.name, lastSync].filter(Boolean).join(" · ")}
      actions={actions}
    >
      <Warnings state={state} hasUnsent={hasUnsent} />
      {groups.length === 0 && (
        <EmptyState icon={Inbox} title={t("outboxScreen.empty")}>
          {t("outboxScreen.emptyHint")}
        </EmptyState>
      )}
      {groups.map(({ name, entries, total }) => (
        <Section key={name} title={t(`outboxScreen.group.${name}`)}>
          <Card className="divide-y">
            {entries.map((entry) => (
              <EntryRow
                key={entry.id}
                entry={entry}
                onCorrect={isCorrectable(entry) ? () => setCorrecting(entry) : undefined}
              />
            ))}
          </Card>
          {total > entries.length && (
            <div className="flex items-center justify-between gap-3 text-muted">
              {t("ui.shownOf", { shown: entries.length, total })}
              <Button onClick={() => setShown(shown * 2)}>{t("ui.showMore")}</Button>
            </div>
          )}
        </Section>
      ))}
      {correcting && <CorrectDialog entry={correcting} onClose={() => setCorrecting(undefined)} />}
    </Page>
  );
}

function Warnings({ state, hasUnsent }: { state: SyncState; hasUnsent: boolean }): ReactNode {
  const t = useTranslations("outboxScreen");
  const format = useFormat();
  const { pairing, pulledAt, clockOffsetMs = 0 } = state;
  const pair = <LinkButton href="/pair">{t("pair")}</LinkButton>;
  return (
    <>
      {pulledAt && !pairing && (
        <Notice tone={hasUnsent ? "bad" : "neutral"} action={pair}>
          {t(hasUnsent ? "lostPairing" : "atDesk")}
        </Notice>
      )}
      {pairing && hasUnsent && state.isPushRejected && <Notice tone="warn">{t("rejected")}</Notice>}
      {pairing?.revoked && (
        <Notice tone="warn" action={pair}>
          {t("revoked")}
        </Notice>
      )}
      {pairing && isClockWrong(clockOffsetMs) && (
        <Notice tone="warn" icon={Clock}>
          {t("wrongClock", { by: format.duration(Math.abs(clockOffsetMs)) })}
        </Notice>
      )}
    </>
  );
}
