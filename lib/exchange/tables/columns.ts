import type { MessageValues } from "@/lib/kernel/errors";
import type { Field, FieldType, Question } from "./catalogue";
import { listed, shown, type Findings } from "./findings";
import { readChoices, readFlags, readLists, readNames } from "./names";
import { readQuantities, readWholes } from "./quantities";
import type { Column, ColumnContext, ColumnReader } from "./table";
import { readDates, readTimes } from "./times";

const readers: Record<FieldType, ColumnReader> = {
  name: readNames,
  list: readLists,
  quantity: readQuantities,
  whole: readWholes,
  date: readDates,
  time: readTimes,
  flag: readFlags,
};

interface Surroundings extends Pick<ColumnContext, "options" | "usualDecimal"> {
  file: string;
  /** What the file calls it. */
  column: string;
  rows: readonly number[];
  findings: Findings;
}

/** Gives a column's texts their values. A fault is reported for every row that has its text. */
export function readColumn(
  field: Field,
  { values: cells, at }: Column<string>,
  { file, column, rows, findings, ...context }: Surroundings,
): Column {
  const described = (index: number, position: number, values?: MessageValues): MessageValues => {
    const value = shown(cells[index] ?? "");
    return { file, row: rows[position] ?? 0, column, field: field.name, value, ...values };
  };
  const faulty = new Map<number, { code: string; values?: MessageValues }>();
  const empty = cells.indexOf("");
  if (field.required && !field.mayBeEmpty && empty >= 0) faulty.set(empty, { code: "missing" });

  let hasAsked = false;
  const read = field.choices ? readChoices(field.choices, field.synonyms) : readers[field.type];
  const values = read(cells, {
    ...context,
    note: (index, code, values) => findings.note(code, described(index, at.indexOf(index), values)),
    fault(index, code, values = {}) {
      if (code !== "ambiguous") return void faulty.set(index, { code, values });
      if (hasAsked) return;
      hasAsked = true;
      findings.fault(code, described(index, at.indexOf(index), values));
      findings.questions.push(questionAbout(column, shown(cells[index] ?? ""), values));
    },
  });

  let count = 0;
  for (let position = 0; faulty.size > 0 && position < at.length; position++) {
    const index = at[position] ?? 0;
    const fault = faulty.get(index);
    if (fault && ++count <= listed) {
      findings.fault(fault.code, described(index, position, fault.values));
    }
  }
  findings.add({ first: [], total: Math.max(count - listed, 0) });
  return { values, at };
}

function questionAbout(column: string, value: string, doubt: MessageValues): Question {
  const choice = (which: string): Question["choices"][number] => ({
    value: String(doubt[`${which}Option`]).split(" ")[1] ?? "",
    reading: String(doubt[which]),
  });
  const option = String(doubt.firstOption).startsWith("--decimal") ? "decimal" : "dateOrder";
  return { option, column, value, choices: [choice("first"), choice("second")] };
}
