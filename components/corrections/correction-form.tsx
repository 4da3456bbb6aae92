import { Pencil, Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { RunLine } from "@/lib/features/corrections/schemas";
import { NeedsServer } from "../data/query-view";
import { useIsOnline } from "../data/tablet";
import { useCommand } from "../data/use-action";
import { NumberPad } from "../station/number-pad";
import { Button } from "../ui/button";
import { Form, TextField } from "../ui/field";
import { useFormat } from "../ui/format";
import { Notice } from "../ui/notice";
import { Section } from "../ui/page";
import { Table, type Column } from "../ui/table";
import { changesOf, follows, keyOf, type Draft, type Edit } from "./draft";
import { AddInputDialog, RenameDialog } from "./line-dialogs";

type Asking = { for: "input" } | { for: "quantity" | "name"; line: RunLine };

export function CorrectionForm({ run, recorded }: { run: string; recorded: RunLine[] }): ReactNode {
  const t = useTranslations("corrections");
  const format = useFormat();
  const isOnline = useIsOnline();
  const command = useCommand();
  const [draft, setDraft] = useState<Draft>({});
  const [reason, setReason] = useState("");
  const [asking, setAsking] = useState<Asking>();
  const [saved, setSaved] = useState<string>();
  const edits = Object.values(draft);
  const recordedKeys = new Set(recorded.map(keyOf));
  const added = edits.map(({ line }) => line).filter((line) => !recordedKeys.has(keyOf(line)));
  const lines = [...recorded, ...added];
  const close = (): void => setAsking(undefined);

  function edit(change: Edit): void {
    const key = keyOf(change.line);
    setDraft({ ...draft, [key]: { ...draft[key], ...change } });
    setSaved(undefined);
    command.clear();
    close();
  }

  async function save(): Promise<void> {
    const result = await command.run("run.correct", { run, reason, ...changesOf(draft) });
    if (!result) return;
    setDraft({});
    setReason("");
    setSaved(result.message);
  }

  const columns: Column<RunLine>[] = [
    {
      header: t("lot"),
      cell: (line) => (
        <LineName
          line={line}
          newName={draft[keyOf(line)]?.name}
          onRename={() => setAsking({ for: "name", line })}
        />
      ),
    },
    { header: t("slot"), cell: ({ slot }) => slot ?? "–" },
    {
      header: t("recorded"),
      numeric: true,
      cell: ({ quantity, unit }) => format.quantity(quantity, unit),
    },
    {
      header: t("right"),
      numeric: true,
      cell(line) {
        const right = draft[keyOf(line)]?.quantity;
        if (right === undefined && follows(line, lines)) {
          return <span className="text-muted">{t("follows")}</span>;
        }
        const amount = format.quantity(right ?? line.quantity, line.unit);
        return (
          <Button
            variant={right === undefined ? "secondary" : "primary"}
            icon={right === undefined ? undefined : Pencil}
            aria-label={t("quantityOf", { name: line.lot, amount })}
            onClick={() => setAsking({ for: "quantity", line })}
          >
            {amount}
          </Button>
        );
      },
    },
  ];
  const table = (role: RunLine["role"]): ReactNode => (
    <div className="sm:[&_table]:table-fixed">
      <Table
        label={t(`${role}Lines`)}
        columns={columns}
        rows={lines.filter((line) => line.role === role)}
        rowKey={keyOf}
      />
    </div>
  );

  return (
    <>
      {!isOnline && <NeedsServer />}
      <Section
        title={t("input")}
        actions={
          <Button icon={Plus} disabled={!isOnline} onClick={() => setAsking({ for: "input" })}>
            {t("addInput")}
          </Button>
        }
      >
        {table("input")}
      </Section>
      <Section title={t("output")}>{table("output")}</Section>
      {saved && <Notice tone="good">{saved}</Notice>}
      {edits.length > 0 && (
        <Form onSubmit={save}>
          <TextField
            label={t("reason")}
            hint={t("saveHint")}
            required
            value={reason}
            onChange={setReason}
          />
          {command.error && <Notice tone="bad">{command.error}</Notice>}
          <div className="flex flex-wrap justify-end gap-2">
            <Button onClick={() => setDraft({})}>{t("discard")}</Button>
            <Button type="submit" variant="primary" busy={command.busy} disabled={!isOnline}>
              {t("save")}
            </Button>
          </div>
        </Form>
      )}
      {asking?.for === "input" && (
        <AddInputDialog
          lines={lines}
          onAdd={(line) => setAsking({ for: "quantity", line })}
          onClose={close}
        />
      )}
      {asking?.for === "name" && (
        <RenameDialog
          line={asking.line}
          onRename={(name) => edit({ line: asking.line, name })}
          onClose={close}
        />
      )}
      {asking?.for === "quantity" && (
        <NumberPad
          title={t("padTitle", { name: asking.line.lot })}
          unit={asking.line.unit}
          initial={draft[keyOf(asking.line)]?.quantity ?? asking.line.quantity}
          onDone={(quantity) => edit({ line: asking.line, quantity })}
          onClose={close}
        />
      )}
    </>
  );
}

function LineName({
  line: { lot: name, material, into, role, isSerial },
  newName,
  onRename,
}: {
  line: RunLine;
  newName: string | undefined;
  onRename(): void;
}): ReactNode {
  const t = useTranslations("corrections");
  return (
    <div className="flex items-center gap-2">
      <div>
        <p className="font-medium">{newName ? t("renamed", { name, newName }) : name}</p>
        <p className="text-sm text-muted">
          {material} {into && t("into", { name: into })}
        </p>
      </div>
      {isSerial && role === "output" && (
        <Button
          variant="quiet"
          icon={Pencil}
          aria-label={t("rename", { name })}
          onClick={onRename}
        />
      )}
    </div>
  );
}
