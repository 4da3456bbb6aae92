import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { fieldsInRun, judge } from "@/lib/features/instructions/judge";
import { confirmInput } from "@/lib/features/instructions/schemas";
import type { LotStatus } from "@/lib/features/lots/schemas";
import { endInput } from "@/lib/features/runs/schemas";
import type { ActionContent, ActionLot, RunContent } from "@/lib/features/signatures/content";
import { fold } from "@/lib/kernel/names";
import { EntryView } from "../instructions/entry-view";
import { DocumentView } from "../logs/document/document-view";
import { useFormat } from "../ui/format";
import { LotStatusBadge } from "../ui/lot-status";
import { Card, Section } from "../ui/page";
import { Table, type Column } from "../ui/table";
import { gistOf, readable } from "./readable";
import { useRequestText } from "./request-text";
import { RunContentView } from "./run-content";

/** A command that waits for signatures, in the plant's words. */
export function ActionContentView({
  action,
  time,
}: {
  action: ActionContent;
  time: string;
}): ReactNode {
  const t = useTranslations("signing.action");
  const format = useFormat();
  const text = useRequestText();
  const { input, mentions, lots, form, by } = action;
  const run = runAsEnded(action, time);
  const sent = form && confirmInput.loose().safeParse(input).data;
  const entry = sent && form.item && { sent, item: form.item, limits: form.limits };

  const drawnApart = [
    ...(run ? ["run", "inputs", "outputs"] : []),
    ...(entry ? ["run", "instruction", "item", "values", "comment", "replaces"] : []),
    ...(lots.length > 0 && [input.lot ?? input.lots].flat().length === lots.length
      ? ["lot", "lots"]
      : []),
    "version",
  ];
  const rest = Object.entries(input).filter(([field]) => !drawnApart.includes(field));
  const values = (value: unknown): ReactNode => {
    const shown = readable(value, mentions, format.time);
    return shown !== undefined && <DocumentView value={shown} />;
  };

  return (
    <>
      {run && <RunContentView run={run} />}
      {entry && (
        <Card className="flex flex-col gap-2 p-4 wrap-anywhere">
          <p className="text-sm text-muted">{form.name}</p>
          <p className="font-medium whitespace-pre-line">
            {entry.item.number}. {entry.item.text}
          </p>
          <EntryView
            entry={{
              ...judge(entry.item, entry.limits, entry.sent),
              ...{ item: entry.item.number, revision: 1, by, time },
              ...{ comment: entry.sent.comment ?? null, reason: null },
            }}
            fields={fieldsInRun(entry.item, entry.limits)}
            isSuperseded={false}
          />
        </Card>
      )}
      <Lots lots={lots} />
      <Card className="p-4 empty:hidden">{values(Object.fromEntries(rest))}</Card>
      {Object.entries(mentions).map(
        ([id, work]) =>
          typeof work !== "string" && (
            <Section key={id} title={t("concerns", { work: text.action(work.type) })}>
              <Card className="flex flex-col gap-2 p-4">
                <p className="text-muted">{`${work.by} · ${format.exactTime(work.time)}`}</p>
                {values(gistOf(work))}
              </Card>
            </Section>
          ),
      )}
    </>
  );
}

/** The run as this End would leave it. A line replaces what was saved for its lot and slot. */
function runAsEnded(action: ActionContent, time: string): RunContent | undefined {
  const { run, units, mentions, by } = action;
  const end = run && endInput.loose().safeParse(action.input).data;
  if (!end) return undefined;
  const nameOf = (lot: string | { id: string }): string => {
    const name = typeof lot === "string" ? lot : mentions[lot.id];
    return typeof name === "string" ? name : "–";
  };
  const lines = [
    ...end.inputs.map((line) => ({ ...line, role: "input" as const, name: nameOf(line.lot) })),
    ...end.outputs.flatMap(({ serials = [], ...line }) =>
      [line, ...serials.map(({ name }) => ({ slot: line.slot, name, quantity: "1" }))].map(
        ({ slot, name = "–", quantity }) => ({ slot, name, quantity, role: "output" as const }),
      ),
    ),
  ];
  const keyOf = ({ slot, name }: { slot: string | null; name: string }): string =>
    fold(`${slot} ${name}`);
  const replaced = new Set(lines.map(keyOf));
  const entered = lines
    .filter((line) => !("removed" in line && line.removed))
    .map((line) => ({
      ...{ role: line.role, slot: line.slot, name: line.name, material: null, kind: null },
      ...{ quantity: line.quantity ?? null, unit: units?.[line.slot] ?? null },
      into: ("into" in line && line.into) || null,
    }));
  return {
    ...run,
    status: "ended",
    ended: { by, time, deviceTime: null, recordedAt: time },
    lots: [...run.lots.filter((lot) => !replaced.has(keyOf(lot))), ...entered],
  };
}

function Lots({ lots }: { lots: ActionLot[] }): ReactNode {
  const t = useTranslations("signing");
  const format = useFormat();
  if (lots.length === 0) return null;
  const columns: Column<ActionLot>[] = [
    { header: t("run.lot"), cell: ({ name }) => <span className="font-medium">{name}</span> },
    { header: t("run.material"), cell: ({ material }) => material ?? "–" },
    {
      header: t("runs.state"),
      cell: ({ status, holds }) => (
        <div className="flex flex-wrap items-center gap-x-2">
          <LotStatusBadge status={status as LotStatus} />
          {holds.join("; ")}
        </div>
      ),
    },
    { header: t("action.expires"), cell: ({ expires }) => (expires ? format.date(expires) : "–") },
    {
      header: t("run.quantity"),
      numeric: true,
      cell: ({ quantity, unit }) => format.quantity(quantity, unit),
    },
  ];
  return (
    <Table label={t("action.lots")} columns={columns} rows={lots} rowKey={({ name }) => name} />
  );
}
