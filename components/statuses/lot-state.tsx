import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Lot } from "@/lib/features/lots/schemas";
import { stateOf } from "@/lib/features/statuses/replica";
import type { LotStateRecord, Machine } from "@/lib/features/statuses/schemas";
import { NeedsServer } from "../data/query-view";
import { ServerForm } from "../data/server-form";
import { useMay } from "../data/session";
import { useIsOnline, useView } from "../data/tablet";
import { useCommand } from "../data/use-action";
import { useApi } from "../data/use-api";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { SelectField, TextField } from "../ui/field";
import { useFormat } from "../ui/format";
import { href } from "../ui/link";
import { Notice } from "../ui/notice";
import { Card, Section } from "../ui/page";
import { StatusBadge } from "./status-badge";

/** A lot's status of the plant's own, the ways on from it, and how it got there. */
export function LotState({ lot }: { lot: Lot }): ReactNode {
  const t = useTranslations("statuses");
  const format = useFormat();
  const command = useCommand();
  const isOnline = useIsOnline();
  const [mayChange, mayForce] = [useMay("statuses.change"), useMay("statuses.force")];
  const [isForcing, setIsForcing] = useState(false);
  const local = useView((view) => stateOf(view, lot), [lot.id]);
  const answer = useApi<LotStateRecord>(
    local ? href("/api/lot-state", { lot: lot.name }) : null,
  ).data;
  if (!local) return null;

  const { machine } = local;
  // The replica has no status for a lot that has left stock, but it is newer than a saved answer.
  const live = answer?.savedAt === undefined ? answer?.body.state?.status : undefined;
  const status = machine.statuses.find(({ name }) => name === live) ?? local.status;
  const ways = mayChange ? machine.transitions.filter(({ from }) => from === status.name) : [];

  return (
    <Section title={machine.name}>
      <Card className="flex flex-col gap-2 p-3">
        <div className="flex flex-wrap items-center gap-2">
          <span className="flex-1">
            <StatusBadge status={status} />
          </span>
          {ways.map(({ verb }) => (
            <Button
              key={verb}
              disabled={!isOnline || command.busy}
              onClick={() => command.run("status.change", { lots: [{ id: lot.id }], verb })}
            >
              {verb}
            </Button>
          ))}
          {mayForce && (
            <Button variant="quiet" onClick={() => setIsForcing(true)}>
              {t("force")}
            </Button>
          )}
        </div>
        {!isOnline && ways.length > 0 && <NeedsServer />}
        {command.error && <Notice tone="bad">{command.error}</Notice>}
        {answer?.body.history.map(({ from, to, forced, who, time, reason }, index) => (
          <p key={index} className="text-sm text-muted">
            {t(forced ? "forced" : "changed", { from, to, who, time: format.time(time) })} {reason}
          </p>
        ))}
      </Card>
      {isForcing && <ForceDialog lot={lot} machine={machine} onClose={() => setIsForcing(false)} />}
    </Section>
  );
}

function ForceDialog({
  lot,
  machine,
  onClose,
}: {
  lot: Lot;
  machine: Machine;
  onClose(): void;
}): ReactNode {
  const t = useTranslations();
  const command = useCommand();
  const [status, setStatus] = useState("");
  const [reason, setReason] = useState("");
  const input = { lots: [{ id: lot.id }], status, reason };
  return (
    <Dialog title={t("statuses.force")} description={t("statuses.forceHint")} onClose={onClose}>
      <ServerForm
        action={command}
        label={t("ui.save")}
        onSubmit={async () => (await command.run("status.force", input)) && onClose()}
      >
        <SelectField
          label={t("statuses.status")}
          required
          none={t("ui.choose")}
          choices={machine.statuses.map(({ name }) => ({ value: name, label: name }))}
          value={status}
          onChange={setStatus}
        />
        <TextField label={t("statuses.reason")} required value={reason} onChange={setReason} />
      </ServerForm>
    </Dialog>
  );
}
