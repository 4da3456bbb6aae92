import type { InstructionRecord } from "../instructions/schemas";
import { marked } from "../reports/cells";
import type { Cell, Column, Row, Section, Table } from "../reports/schemas";
import { breachIn, limitsText, readingsIn, revisionsOf, valueText, type Reading } from "./entries";
import type { BatchRun } from "./schemas";
import type { Words } from "./words";

type Heading = [name: string, width: number, kind?: Column["kind"]];

export const whenAndWho: Heading[] = [
  ["time", 16, "time"],
  ["by", 16],
];

export function tableOf(t: Words, headings: Heading[], rows: Row[]): Table {
  return {
    columns: headings.map(([name, width, kind]) => ({ heading: t(`column.${name}`), width, kind })),
    rows,
  };
}

export function runSections(t: Words, run: BatchRun): Section[] {
  const name = run.name ?? t("run");
  const steps = run.steps.map((step) => [step.name, step.beganAt, step.endedAt]);
  return [
    {
      title: t("runTitle", { name: run.name, version: run.version }),
      facts: [
        [t("fact.equipment"), run.equipment],
        [t("fact.began"), run.began.time, "time"],
        [t("fact.beganBy"), run.began.by],
        [t("fact.ended"), run.ended?.time ?? marked(t("stillOpen")), "time"],
        [t("fact.endedBy"), run.ended?.by ?? null],
        ...run.crew.map(({ slot, name: member }) => [slot, member] as const),
      ],
      table: linesTable(t, run),
    },
    ...(steps.length > 0
      ? [
          {
            title: t("stepsTitle", { name }),
            table: tableOf(
              t,
              [
                ["step", 30],
                ["began", 27, "time"],
                ["ended", 27, "time"],
              ],
              steps,
            ),
          },
        ]
      : []),
    ...(run.instructions ?? []).map((record) => instructionSection(t, record)),
  ];
}

function linesTable(t: Words, { lots, corrections }: BatchRun): Table {
  const notes = new Map<string, string[]>();
  const removed: Row[] = [];
  const keyOf = (role: string, lot: string): string => `${role} ${lot}`;
  for (const { changes, who, reason } of corrections) {
    for (const { role, lot, before, after, unit, newName } of changes) {
      const note = t("was", { value: newName ? lot : `${before} ${unit}`, who, reason });
      const key = keyOf(role, newName ?? lot);
      notes.set(key, [...(notes.get(keyOf(role, lot)) ?? []), note]);
      if (role === "input" && after === "0")
        removed.push([t("role.input"), lot, null, marked("0"), unit, note]);
    }
  }
  const rows = lots.map(({ role, kind, name, into, material, quantity, unit }): Row => {
    const changes = notes.get(keyOf(role, name));
    return [
      t(`role.${role === "output" && kind ? kind : role}`),
      into ? `${name} → ${into}` : name,
      material,
      changes ? marked(quantity ?? "") : quantity,
      unit,
      changes?.join("\n") ?? null,
    ];
  });
  const headings: Heading[] = [
    ["role", 10],
    ["lot", 22],
    ["material", 20],
    ["quantity", 11, "decimal"],
    ["unit", 7],
    ["changes", 26],
  ];
  return tableOf(t, headings, [...rows, ...removed]);
}

function instructionSection(t: Words, record: InstructionRecord): Section {
  const { name, version, aborted } = record;
  const headings: Heading[] = [
    ["item", 30],
    ["value", 14],
    ["limits", 13],
    ...whenAndWho,
    ["remarks", 24],
  ];
  return {
    title: t("instructionTitle", { name, version }),
    facts: [[t("fact.aborted"), aborted && marked(`${aborted.by}: ${aborted.reason}`)]],
    table: tableOf(
      t,
      headings,
      readingsIn(record).map((reading) => readingRow(t, reading)),
    ),
  };
}

function readingRow(t: Words, reading: Reading): Row {
  const { item, field, entries } = reading;
  const label = `${item.number}. ${item.text}${field ? `: ${field.label}` : ""}`;
  const revisions = revisionsOf(reading);
  const last = revisions.at(-1);
  if (!last) return [label, t("notDone"), field ? limitsText(t, field) : null];
  if (!field) return [label, t("done"), null, last.time, last.by, last.comment];

  const breach = breachIn(entries.at(-1) ?? last, field);
  const changes = revisions.slice(1).map(({ by, reason }, index) =>
    t("was", {
      value: valueText(t, field, revisions[index]?.values[field.key]),
      who: by,
      reason,
    }),
  );
  const text = valueText(t, field, last.values[field.key]);
  const value: Cell = breach || changes.length > 0 ? marked(text) : text;
  const remarks = [breach && t("outOfLimits"), ...changes, last.comment].filter(Boolean);
  return [label, value, limitsText(t, field, breach), last.time, last.by, remarks.join("\n")];
}
