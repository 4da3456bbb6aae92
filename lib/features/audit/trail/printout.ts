import type { Wording } from "@/lib/kernel/messages";
import { cellTextIn, marked } from "../../reports/cells";
import type { Cell, Row, Table } from "../../reports/schemas";
import type { WholeEntry } from "./export";

const widths = {
  number: 6,
  time: 15,
  who: 22,
  action: 24,
  record: 18,
  field: 15,
  old: 15,
  new: 15,
};

export function trailTable(
  entries: AsyncIterable<WholeEntry>,
  timeZone: string,
  wording: Wording,
): Table {
  return {
    columns: Object.entries(widths).map(([name, width]) => ({
      heading: wording.text(`trail.columns.${name}`),
      kind: name === "time" ? "time" : "text",
      width,
    })),
    rows: rowsOf(entries, timeZone, wording),
    empty: wording.text("trail.empty"),
  };
}

/** A row for each change. All of them carry the entry's number, since a page can break anywhere. */
async function* rowsOf(
  entries: AsyncIterable<WholeEntry>,
  timeZone: string,
  wording: Wording,
): AsyncGenerator<Row> {
  const lines = (...parts: (string | null | false)[]): string => parts.filter(Boolean).join("\n");
  const cellText = cellTextIn(timeZone);
  for await (const { entry, changes } of entries) {
    const { who, login, device, deviceTime, reason, reversedBy } = entry;
    const number = String(entry.number);
    let heading: Cell[] = [
      entry.time,
      lines(
        login && login !== who ? `${who} (${login})` : who,
        device,
        deviceTime && wording.text("trail.deviceTime", { time: cellText(deviceTime, "time") }),
      ),
      lines(
        entry.action,
        entry.status === "refused" && wording.text("trail.refused", { why: entry.message }),
        reason && wording.text("trail.reason", { reason }),
        ...entry.notes,
        reversedBy !== null && wording.text("trail.reversedBy", { number: String(reversedBy) }),
      ),
    ];
    for await (const { record, field, old, new: next, unit } of changes) {
      const shown = (value: string | null): string =>
        value === null ? "–" : [value, unit].join(" ").trim();
      const after = entry.isCorrection ? marked(shown(next)) : shown(next);
      yield [number, ...heading, record, field, shown(old), after];
      heading = [null, null, null];
    }
    if (heading[0] !== null) {
      yield [
        number,
        ...heading,
        entry.status === "applied" ? entry.message : null,
        null,
        null,
        null,
      ];
    }
  }
}
