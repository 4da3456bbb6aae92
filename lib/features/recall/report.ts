import type { Wording } from "@/lib/kernel/messages";
import { marked } from "../reports/cells";
import type { Fact, Report, Section } from "../reports/schemas";
import { signatureSection } from "../reports/signatures";
import type { Reach } from "./reach";
import { recallTables, totalsTable, unconfirmedTable, type Words } from "./report-tables";
import type { Overview, RecallRecord, Summary } from "./schemas";
import { durationValues, subjectValues } from "./message-values";

/** Its tables read from the snapshot as they are written. */
export function recallReport(
  reach: Reach,
  overview: Overview,
  wording: Wording,
): Omit<Report, "author" | "timeZone"> {
  const t: Words = (key, values) => wording.text(`recallReport.${key}`, values);
  const { subject, record, summary, warnings, signatures } = overview;
  const tables = recallTables(t, reach);
  const section = (name: string, table: Section["table"]): Section => ({
    title: t(`section.${name}`),
    notes: [t(`note.${name}`)],
    table,
  });

  return {
    title: t("title", { state: record?.state ?? "none", number: String(record?.number) }),
    subject: t("subject", subjectValues(subject)),
    landscape: true,
    facts: [
      [t("fact.from"), subject.from, "time"],
      [t("fact.to"), subject.to, "time"],
      ...(record ? recordFacts(t, record) : []),
    ],
    sections: [
      { title: t("section.findings"), facts: findings(t, summary) },
      {
        title: t("section.warnings"),
        notes: warnings.length > 0 ? warnings.map(({ message }) => message) : [t("noWarnings")],
      },
      ...(overview.unconfirmed.length > 0
        ? [section("unconfirmed", unconfirmedTable(t, overview))]
        : []),
      ...(signatures.length > 0 ? [signatureSection(signatures, wording)] : []),
      section("totals", totalsTable(t, overview)),
      section("stock", tables.remaining),
      section("customers", tables.shipped),
      section("lots", tables.lots),
      section("balance", tables.balance),
      section("runs", tables.runs),
      ...(overview.former > 0 ? [section("former", tables.former)] : []),
    ],
  };
}

function recordFacts(t: Words, record: RecallRecord): Fact[] {
  const { lots, customers, share } = record.summary;
  const isMock = record.state === "mock";
  return [
    [t("fact.reason"), record.reason],
    [t("fact.startedAt"), isMock ? record.startedAt : null, "time"],
    [t(isMock ? "fact.endedAt" : "fact.openedAt"), record.openedAt, "time"],
    [t("fact.duration"), isMock ? t("duration", durationValues(record)) : null],
    [t("fact.openedBy"), record.openedBy],
    [t("fact.foundThen"), t("foundThen", { lots, customers, share })],
    [t("fact.closedAt"), record.closedAt, "time"],
    [t("fact.closedBy"), record.closedBy],
    [t("fact.closingReason"), record.closingReason],
  ];
}

function findings(t: Words, { materials, ...counts }: Summary): Fact[] {
  const remaining = counts.inStock + counts.inProcess + counts.unknown;
  const accounted = t("accounted", counts);
  const isWhole = counts.share === "100" && counts.unknown === 0;
  return [
    [t("fact.lots"), t("lotCount", { lots: counts.lots })],
    [t("fact.remaining"), t("remaining", { ...counts, remaining })],
    [t("fact.shipped"), t("shipped", counts)],
    [t("fact.share"), isWhole ? accounted : marked(accounted)],
  ];
}
