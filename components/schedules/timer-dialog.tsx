import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Timer, TimerDetail, TimerOutcome } from "@/lib/features/schedules/schemas";
import { QueryView } from "../data/query-view";
import { useIsOnline } from "../data/tablet";
import { useCommand } from "../data/use-action";
import { useApi } from "../data/use-api";
import { DocumentView } from "../logs/document/document-view";
import { OutcomeBadge } from "../logs/outcome-badge";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { useFormat } from "../ui/format";
import { Notice } from "../ui/notice";
import { Facts, Section } from "../ui/page";
import { Table } from "../ui/table";
import { useRuleText } from "./rule-text";

export function TimerDialog({
  timer: { id, name },
  onClose,
}: {
  timer: Timer;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("schedules");
  const format = useFormat();
  const ruleText = useRuleText();
  const isOnline = useIsOnline();
  const query = useApi<TimerDetail>(`/api/timers/${id}`);
  const cancel = useCommand();

  return (
    <Dialog wide title={name} onClose={onClose}>
      <QueryView query={query}>
        {(timer) => (
          <>
            <Facts
              facts={[
                [t("when"), ruleText(timer)],
                [
                  t("next"),
                  timer.nextAt ? format.exactTime(timer.nextAt) : t(`states.${timer.state}`),
                ],
                [t("creator"), timer.creator],
                [t("fired"), t("firedCount", { fired: timer.fired, notApplied: timer.notApplied })],
              ]}
            />
            <Section title={timer.command.name}>
              <DocumentView value={timer.input} />
            </Section>
            {timer.outcomes.length > 0 && (
              <Section title={t("outcomes")}>
                <Outcomes outcomes={timer.outcomes} />
              </Section>
            )}
            {cancel.error && <Notice tone="bad">{cancel.error}</Notice>}
            {timer.state === "active" && (
              <Button
                variant="danger"
                className="self-end"
                busy={cancel.busy}
                disabled={!isOnline}
                onClick={() => cancel.run("timer.cancel", { id })}
              >
                {t("cancel")}
              </Button>
            )}
          </>
        )}
      </QueryView>
    </Dialog>
  );
}

function Outcomes({ outcomes }: { outcomes: TimerOutcome[] }): ReactNode {
  const t = useTranslations("schedules");
  const format = useFormat();
  return (
    <Table
      label={t("occurrences")}
      rows={outcomes}
      rowKey={({ commandId }) => commandId}
      columns={[
        { header: t("due"), cell: ({ dueAt }) => format.time(dueAt) },
        { header: t("ran"), cell: ({ firedAt }) => format.time(firedAt) },
        { header: t("outcome"), cell: ({ status }) => <OutcomeBadge status={status} /> },
        { header: t("message"), cell: ({ message }) => message },
      ]}
    />
  );
}
