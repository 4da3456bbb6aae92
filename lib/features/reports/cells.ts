import type { Wording } from "@/lib/kernel/messages";
import type { Cell, Column, Fact, Report } from "./schemas";

const usualWidths = { text: 18, decimal: 11, time: 27 };
const instant = /^\d{4}-\d\d-\d\dT[\d:.]+(Z|[+-]\d\d:\d\d)$/;

export function widthOf({ width, kind = "text" }: Column): number {
  return width ?? usualWidths[kind];
}

export function marked(text: string): Cell {
  return { text, marked: true };
}

export function isMarked(cell: Cell | undefined): boolean {
  return cell instanceof Object;
}

export type CellText = (cell: Cell | undefined, kind?: Column["kind"]) => string;

/** A time carries its offset, since a zone's clock shows one hour twice each year. */
export function cellTextIn(timeZone: string): CellText {
  const clock = new Intl.DateTimeFormat("sv-SE", {
    timeZone,
    year: "numeric",
    month: "2-digit",
    day: "2-digit",
    hour: "2-digit",
    minute: "2-digit",
    second: "2-digit",
    timeZoneName: "longOffset",
  });
  return (cell, kind) => {
    const text = cell instanceof Object ? cell.text : (cell ?? "");
    if (kind !== "time" || !instant.test(text)) return text;
    return clock
      .format(new Date(text))
      .replace(/GMT(\+00:00)?$/, "UTC")
      .replace("GMT", "")
      .replace("−", "-");
  };
}

/** The report's own facts, then who made it and when. */
export function titleFacts(report: Report, wording: Wording): Fact[] {
  return [
    ...(report.facts ?? []),
    [wording.text("reports.madeBy"), report.author],
    [wording.text("reports.madeAt"), new Date().toISOString(), "time"],
    [wording.text("reports.timeZone"), report.timeZone],
  ];
}

export function known(facts: readonly Fact[] = []): Fact[] {
  return facts.filter(([, value]) => value !== null);
}
