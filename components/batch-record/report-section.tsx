import type { ReactNode } from "react";
import type { Cell, Column, Row, Section } from "@/lib/features/reports/schemas";
import { useWording } from "../data/wording";
import { useFormat } from "../ui/format";
import { Card, Facts } from "../ui/page";
import { Table } from "../ui/table";

/** A part of a report on screen, so that a reviewer sees what the printout says. */
export function ReportSection({
  section: { title, facts = [], table },
}: {
  section: Section;
}): ReactNode {
  const wording = useWording();
  const rows = [...((table?.rows ?? []) as Row[]).entries()];
  const columns = table?.columns.map(({ heading, kind }, index) => ({
    header: heading,
    numeric: kind === "decimal",
    cell: ([, row]: [number, Row]) => <CellView cell={row[index] ?? null} kind={kind} />,
  }));
  return (
    <div className="flex min-w-0 flex-col gap-2">
      <h2 className="text-lg font-semibold">{title}</h2>
      {facts.some(([, value]) => value !== null) && (
        <Facts
          facts={facts.map(([label, cell, kind]) => [
            label,
            cell && <CellView key={label} cell={cell} kind={kind} />,
          ])}
        />
      )}
      {columns && rows.length > 0 ? (
        <Table label={title} columns={columns} rows={rows} rowKey={([index]) => String(index)} />
      ) : (
        <Card className="p-4 text-muted">{table?.empty ?? wording.text("reports.none")}</Card>
      )}
    </div>
  );
}

function CellView({ cell, kind }: { cell: Cell; kind: Column["kind"] }): ReactNode {
  const format = useFormat();
  if (cell === null) return null;
  const text = typeof cell === "string" ? cell : cell.text;
  if (typeof cell !== "string") {
    return (
      <mark className="rounded bg-warn-soft px-1 font-semibold whitespace-pre-line text-warn">
        {text}
      </mark>
    );
  }
  if (kind === "time") return format.time(text);
  return kind === "decimal" ? (
    format.quantity(text)
  ) : (
    <span className="whitespace-pre-line">{text}</span>
  );
}
