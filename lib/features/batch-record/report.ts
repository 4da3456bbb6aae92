import type { Wording } from "@/lib/kernel/messages";
import { marked } from "../reports/cells";
import type { Report, Row, Section } from "../reports/schemas";
import { commandName, signatureSection } from "../reports/signatures";
import { runSections, tableOf, whenAndWho } from "./run-sections";
import type { BatchRecord } from "./schemas";
import { batchWords, type Words } from "./words";

export function batchReport(
  record: BatchRecord,
  wording: Wording,
): Omit<Report, "author" | "timeZone"> {
  const t = batchWords(wording);
  const { lot, obstacles } = record;
  const certification = t("certification", { state: certificationState(record) });
  return {
    title: t("title"),
    subject: lot.name,
    facts: [
      [t("column.material"), lot.material],
      [t("fact.stock"), lot.quantity && `${lot.quantity} ${lot.unit ?? ""}`],
      [t("column.supplier"), lot.supplier],
      [t("column.number"), lot.number],
      [t("column.expires"), lot.expires],
      [t("fact.status"), wording.text(`recallReport.status.${lot.status}`)],
      [t("fact.certification"), record.isCertified ? certification : marked(certification)],
      [t("fact.obstacles"), obstacles.map(({ message }) => message).join("\n") || null],
    ],
    sections: [exceptionsSection(record, wording), ...recordSections(record, wording)],
  };
}

export function exceptionsSection({ exceptions }: BatchRecord, wording: Wording): Section {
  const t = batchWords(wording);
  const rows = exceptions.map(({ time, by, message }) => [time, by, message]);
  const table = tableOf(t, [...whenAndWho, ["what", 70]], rows);
  return { title: t("section.exceptions"), table: { ...table, empty: t("noExceptions") } };
}

export function certificationState({
  isCertified,
  certifications,
}: BatchRecord): "certified" | "superseded" | "none" {
  if (isCertified) return "certified";
  return certifications.some(({ isSuperseded }) => isSuperseded) ? "superseded" : "none";
}

/** The whole record, on paper and on screen. A part with nothing in it is left out. */
export function recordSections(record: BatchRecord, wording: Wording): Section[] {
  const t = batchWords(wording);
  const part = (name: string, headings: Parameters<typeof tableOf>[1], rows: Row[]): Section[] =>
    rows.length > 0 ? [{ title: t(`section.${name}`), table: tableOf(t, headings, rows) }] : [];
  const some = ({ name, lots }: { name: string; lots: number }): string =>
    t("someLots", { name, more: lots - 1 });

  return [
    ...part(
      "inputs",
      [
        ["lot", 22],
        ["material", 20],
        ["supplier", 24],
        ["number", 18],
        ["expires", 12],
      ],
      record.inputs.map((lot) => [lot.name, lot.material, lot.supplier, lot.number, lot.expires]),
    ),
    ...record.runs.flatMap((run) => runSections(t, run)),
    ...part(
      "regroupings",
      [...whenAndWho, ["what", 14], ["from", 28], ["to", 28]],
      regroupingRows(record, wording),
    ),
    ...part(
      "properties",
      [
        ["owner", 20],
        ["property", 22],
        ["value", 20],
        ["changes", 36],
      ],
      propertyRows(t, record),
    ),
    ...part(
      "deviations",
      [...whenAndWho, ["what", 34], ["decidedBy", 16], ["reason", 22]],
      record.deviations.map(({ time, author, type, waived, decidedBy, reason }) => [
        time,
        author,
        [commandName(wording, type), ...waived].join("\n"),
        decidedBy,
        reason,
      ]),
    ),
    ...part(
      "holds",
      [...whenAndWho, ["lot", 16], ["reason", 22], ["releasedAt", 16, "time"], ["releasedBy", 22]],
      record.holds.map((hold) => [
        hold.time,
        hold.by,
        some(hold),
        hold.reason,
        hold.releasedAt ?? marked(t("stillOpen")),
        [hold.releasedBy, hold.releaseReason].filter(Boolean).join(": "),
      ]),
    ),
    ...part(
      "movements",
      [
        ...whenAndWho,
        ["what", 14],
        ["lot", 20],
        ["quantity", 11, "decimal"],
        ["unit", 7],
        ["remarks", 20],
      ],
      record.movements.map((moved) => [
        moved.time,
        moved.by,
        t("movement", { kind: moved.isReversal ? "reversal" : moved.kind }),
        some(moved),
        moved.quantity,
        moved.unit,
        moved.note,
      ]),
    ),
    signatureSection(record.signatures, wording),
  ];
}

function regroupingRows({ regroupings }: BatchRecord, wording: Wording): Row[] {
  return regroupings.map(({ time, by, kind, name, lots }) => {
    const side = (role: string): string =>
      lots
        .filter((lot) => lot.role === role)
        .map((lot) =>
          lot.quantity === null ? lot.name : `${lot.name} (${lot.quantity} ${lot.unit ?? ""})`,
        )
        .join(", ");
    return [
      time,
      by,
      name ?? wording.text(`recallReport.kind.${kind}`),
      side("input"),
      side("output"),
    ];
  });
}

function propertyRows(t: Words, { properties }: BatchRecord): Row[] {
  return properties.map(({ owner, name, value, unit, changes }) => {
    const text = value === null ? "–" : [value, unit].filter(Boolean).join(" ");
    const notes = changes.map(({ before, by, reason }) =>
      t("was", { value: before, who: by, reason }),
    );
    return [owner ?? t("run"), name, notes.length > 0 ? marked(text) : text, notes.join("\n")];
  });
}
