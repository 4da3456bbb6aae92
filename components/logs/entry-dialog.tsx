import { RotateCw } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { inWords } from "@/lib/features/logs/in-words";
import type { LogDetail, LogEntry } from "@/lib/features/logs/schemas";
import { QueryView } from "../data/query-view";
import { useMay } from "../data/session";
import { useApi } from "../data/use-api";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { useFormat } from "../ui/format";
import { Notice } from "../ui/notice";
import { Facts, Section } from "../ui/page";
import { DocumentView } from "./document/document-view";
import { OutcomeBadge, outcomeTone } from "./outcome-badge";
import { ReplayForm } from "./replay-form";
import { Steps } from "./steps";

export function EntryDialog({ entry, onClose }: { entry: LogEntry; onClose(): void }): ReactNode {
  const t = useTranslations("logs");
  const query = useApi<LogDetail>(`/api/logs/${entry.id}`, { live: false });
  const [replayed, setReplayed] = useState<LogDetail>();
  return (
    <Dialog
      wide
      title={replayed ? t("replayTitle", { name: entry.name }) : entry.name}
      onClose={onClose}
    >
      {replayed ? (
        <ReplayForm entry={replayed} />
      ) : (
        <QueryView query={query}>
          {(detail) => <Entry entry={detail} onReplay={() => setReplayed(detail)} />}
        </QueryView>
      )}
    </Dialog>
  );
}

function Entry({ entry, onReplay }: { entry: LogDetail; onReplay(): void }): ReactNode {
  const t = useTranslations("logs");
  const format = useFormat();
  const mayReplay = useMay("logs.replay");
  return (
    <>
      <Notice tone={outcomeTone[entry.status]}>{entry.message}</Notice>
      <Facts
        facts={[
          [t("outcome"), <OutcomeBadge key="outcome" status={entry.status} />],
          [t("time"), format.exactTime(entry.time)],
          [t("sender"), entry.actor],
          [t("stoppedAt"), entry.step && inWords(entry.step)],
        ]}
      />
      <Section title={t("input")}>
        <DocumentView value={entry.input} />
      </Section>
      <Section title={t("steps")}>
        {entry.steps.length > 0 ? (
          <Steps steps={entry.steps} />
        ) : (
          <p className="text-muted">{t("noSteps")}</p>
        )}
      </Section>
      {entry.replayBar && <p className="text-muted">{entry.replayBar}</p>}
      {mayReplay && !entry.replayBar && (
        <Button icon={RotateCw} className="self-end" onClick={onReplay}>
          {t("replay")}
        </Button>
      )}
    </>
  );
}
