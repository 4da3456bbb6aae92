"use client";

import { ListChecks, Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { itemsOf } from "@/lib/features/instructions/progress";
import { assignmentTable, currentInstructions } from "@/lib/features/instructions/replica";
import type { Instruction } from "@/lib/features/instructions/schemas";
import { offeredOperations } from "@/lib/features/revisions/hiding/replica";
import { ReplicaGate } from "../../data/replica-gate";
import { useView } from "../../data/tablet";
import { ListTable } from "../../transfer/lists/list-export";
import { Button } from "../../ui/button";
import { SelectField } from "../../ui/field";
import { NameButton } from "../../ui/name-button";
import { Notice } from "../../ui/notice";
import { Card, EmptyState, Page } from "../../ui/page";
import type { Column } from "../../ui/table";
import { OperationInstructions } from "../operation-instructions";
import { InstructionEditor } from "./instruction-editor";

export function InstructionsScreen(): ReactNode {
  const t = useTranslations("instructions.editor");
  const [edited, setEdited] = useState<Instruction | null>();
  const [saved, setSaved] = useState<string>();
  if (edited !== undefined) {
    return (
      <InstructionEditor
        instruction={edited}
        onClose={(message) => {
          setSaved(message);
          setEdited(undefined);
        }}
      />
    );
  }
  return (
    <Page
      title={t("title")}
      back="/plant"
      actions={
        <Button variant="primary" icon={Plus} onClick={() => setEdited(null)}>
          {t("new")}
        </Button>
      }
    >
      {saved && <Notice tone="good">{saved}</Notice>}
      <ReplicaGate>
        <InstructionList onEdit={setEdited} />
      </ReplicaGate>
    </Page>
  );
}

function InstructionList({ onEdit }: { onEdit(instruction: Instruction): void }): ReactNode {
  const t = useTranslations("instructions.editor");
  const ui = useTranslations("ui");
  const [operation, setOperation] = useState("");
  const instructions = useView(currentInstructions, []);
  const assignments = useView((view) => view.all(assignmentTable), []) ?? [];
  const operations = useView(offeredOperations, []) ?? [];
  if (!instructions) return null;
  if (instructions.length === 0) {
    return (
      <EmptyState icon={ListChecks} title={t("none")}>
        {t("noneHint")}
      </EmptyState>
    );
  }

  const usersOf = ({ code }: Instruction): string[] =>
    assignments
      .filter((each) => each.instructions.includes(code))
      .flatMap((each) => operations.find((user) => user.code === each.operation)?.name ?? []);
  const columns: Column<Instruction>[] = [
    {
      header: t("name"),
      sortBy: ({ name }) => name,
      cell: (row) => <NameButton onClick={() => onEdit(row)}>{row.name}</NameButton>,
    },
    { header: t("code"), sortBy: ({ code }) => code, cell: ({ code }) => code },
    { header: t("usedBy"), cell: (row) => usersOf(row).join(", ") || "–" },
    { header: t("items"), numeric: true, cell: (row) => itemsOf(row).length },
    { header: t("version"), numeric: true, cell: ({ version }) => version },
  ];
  return (
    <>
      <ListTable
        label={t("title")}
        columns={columns}
        rows={instructions}
        rowKey={({ code }) => code}
      />
      <Card className="flex flex-col gap-4 p-4">
        <SelectField
          label={t("operation")}
          none={ui("choose")}
          choices={operations.map(({ code, name }) => ({ value: code, label: name }))}
          value={operation}
          onChange={setOperation}
        />
        {operation && <OperationInstructions key={operation} operationCode={operation} />}
      </Card>
    </>
  );
}
