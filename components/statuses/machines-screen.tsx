"use client";

import { Plus, Signpost } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { machineTable } from "@/lib/features/statuses/replica";
import type { Machine } from "@/lib/features/statuses/schemas";
import { ReplicaGate } from "../data/replica-gate";
import { useView } from "../data/tablet";
import { ListTable } from "../transfer/lists/list-export";
import { Button } from "../ui/button";
import { NameButton } from "../ui/name-button";
import { EmptyState, Page } from "../ui/page";
import type { Column } from "../ui/table";
import { MachineDialog } from "./machine-dialog";
import { StatusBadge } from "./status-badge";

/** The commonest case, to be edited rather than built from nothing. */
function starter(text: (key: string) => string): Machine {
  const [waiting, released, rejected] = [text("waiting"), text("released"), text("rejected")];
  return {
    name: "",
    version: 0,
    materials: [],
    initial: waiting,
    statuses: [
      { name: waiting, colour: "amber", outcome: null, blocks: ["consumption", "shipping"] },
      { name: released, colour: "green", outcome: "accepted", blocks: [] },
      { name: rejected, colour: "red", outcome: "rejected", blocks: ["consumption", "shipping"] },
    ],
    transitions: [
      { verb: text("release"), from: waiting, to: released },
      { verb: text("reject"), from: waiting, to: rejected },
    ],
  };
}

export function MachinesScreen(): ReactNode {
  const t = useTranslations("statuses");
  const machines = useView((view) => view.all(machineTable), []);
  const [editing, setEditing] = useState<Machine>();
  const columns: Column<Machine>[] = [
    {
      header: t("name"),
      cell: (row) => <NameButton onClick={() => setEditing(row)}>{row.name}</NameButton>,
    },
    {
      header: t("statuses"),
      cell: ({ statuses }) => (
        <div className="flex flex-wrap gap-1">
          {statuses.map((status) => (
            <StatusBadge key={status.name} status={status} />
          ))}
        </div>
      ),
    },
    { header: t("materials"), cell: ({ materials }) => materials.join(", ") },
  ];
  const add = (
    <Button
      variant="primary"
      icon={Plus}
      onClick={() => setEditing(starter((key) => t(`starter.${key}`)))}
    >
      {t("new")}
    </Button>
  );

  return (
    <Page title={t("title")} back="/plant" actions={add}>
      <ReplicaGate>
        {machines?.length === 0 ? (
          <EmptyState icon={Signpost} title={t("none")}>
            {t("noneHint")}
          </EmptyState>
        ) : (
          machines && (
            <ListTable
              label={t("title")}
              columns={columns}
              rows={machines}
              rowKey={({ name }) => name}
            />
          )
        )}
      </ReplicaGate>
      {editing && <MachineDialog machine={editing} onClose={() => setEditing(undefined)} />}
    </Page>
  );
}
