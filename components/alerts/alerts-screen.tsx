"use client";

import { BellOff } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Alert, AlertPage } from "@/lib/features/alerts/schemas";
import { Paged } from "../data/paging";
import { ServerForm } from "../data/server-form";
import { useCommand } from "../data/use-action";
import { ListExport } from "../transfer/lists/list-export";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { TextAreaField } from "../ui/field";
import { useFormat } from "../ui/format";
import { Card, EmptyState, Page } from "../ui/page";
import { Segmented } from "../ui/segmented";
import { useAlertColumns } from "./columns";

const states = ["open", "acknowledged"];

export function AlertsScreen(): ReactNode {
  const t = useTranslations("alerts");
  const [state, setState] = useState("open");
  const [chosen, setChosen] = useState<Alert>();
  const columns = useAlertColumns();
  return (
    <Page title={t("title")}>
      <Segmented
        label={t("show")}
        value={state}
        choices={states.map((value) => ({ value, label: t(`state.${value}`) }))}
        onChange={setState}
      />
      <Paged<AlertPage> path="/api/alerts" filter={{ state }}>
        {({ alerts }, path) =>
          alerts.length === 0 ? (
            <EmptyState icon={BellOff} title={t(`none.${state}`)}>
              {t("noneHint")}
            </EmptyState>
          ) : (
            <>
              <ListExport
                label={t("title")}
                columns={columns}
                rows={alerts}
                pages={{ path, field: "alerts" }}
              />
              <Card>
                <ul className="divide-y">
                  {alerts.map((alert) => (
                    <AlertRow key={alert.id} alert={alert} onAcknowledge={() => setChosen(alert)} />
                  ))}
                </ul>
              </Card>
            </>
          )
        }
      </Paged>
      {chosen && <AcknowledgeDialog alert={chosen} onClose={() => setChosen(undefined)} />}
    </Page>
  );
}

function AlertRow({ alert, onAcknowledge }: { alert: Alert; onAcknowledge(): void }): ReactNode {
  const t = useTranslations("alerts");
  const format = useFormat();
  const { text, times, raisedAt, repeatedAt, acknowledged } = alert;
  return (
    <li className="flex flex-wrap items-center gap-3 p-4">
      <div className="min-w-0 flex-1 basis-64 wrap-anywhere">
        <p className="font-medium">{text}</p>
        <p className="text-sm text-muted">
          {t("raised", { times, first: format.time(raisedAt), last: format.time(repeatedAt) })}
        </p>
        {acknowledged && (
          <p className="text-sm">
            {t("seen", { ...acknowledged, at: format.time(acknowledged.at) })}
          </p>
        )}
      </div>
      {!acknowledged && <Button onClick={onAcknowledge}>{t("acknowledge")}</Button>}
    </li>
  );
}

function AcknowledgeDialog({ alert, onClose }: { alert: Alert; onClose(): void }): ReactNode {
  const t = useTranslations("alerts");
  const command = useCommand();
  const [note, setNote] = useState("");
  async function send(): Promise<void> {
    if (await command.run("alert.acknowledge", { id: alert.id, note })) onClose();
  }
  return (
    <Dialog title={t("acknowledge")} description={alert.text} onClose={onClose}>
      <ServerForm action={command} label={t("acknowledge")} onSubmit={send}>
        <TextAreaField label={t("note")} required value={note} onChange={setNote} />
      </ServerForm>
    </Dialog>
  );
}
