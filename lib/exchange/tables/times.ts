import { Temporal } from "temporal-polyfill";
import { readOneWay } from "./readings";
import { dateOrders, type ColumnContext, type ColumnReader, type DateOrder } from "./table";
import { parseTime } from "./time-text";

const hasOffset = /(?:Z|[+-]\d\d:\d\d)$/;

function readInOneOrder(
  cells: readonly string[],
  context: ColumnContext,
  parse: (cell: string, order: DateOrder) => string | null,
): (string | null)[] {
  const { dateOrder } = context.options;
  const isIso = cells.every((cell) => cell === "" || /^\d{4}-/.test(cell));
  return readOneWay(cells, context, {
    readings: (dateOrder || isIso ? [dateOrder ?? "ymd"] : dateOrders).map((order) => ({
      option: `--date-order ${order}`,
      read: (cell) => parse(cell, order),
    })),
    unreadable: (index) => context.fault(index, "time"),
  });
}

/** The day as it is written, whatever time or zone follows it. */
export const readDates: ColumnReader = (cells, context) =>
  readInOneOrder(cells, context, (cell, order) => parseTime(cell, order)?.slice(0, 10) ?? null);

export const readTimes: ColumnReader = (cells, context) => {
  const { timeZone } = context.options;
  const times = readInOneOrder(cells, context, parseTime);
  const firstLocal = times.findIndex((time) => time !== null && !hasOffset.test(time));
  if (firstLocal >= 0 && !timeZone) context.note(firstLocal, "zone");

  return times.map((time, index) => {
    if (time === null || hasOffset.test(time)) return time;
    if (!timeZone) return `${time}Z`;
    const instant = inZone(time, timeZone, cells[index]?.includes(":") ?? false);
    if (!instant) context.fault(index, "clock-change", { zone: timeZone });
    return instant;
  });
};

function inZone(local: string, zone: string, hasClock: boolean): string | null {
  const disambiguation = hasClock ? "reject" : "compatible";
  try {
    const zoned = Temporal.PlainDateTime.from(local).toZonedDateTime(zone, { disambiguation });
    return zoned.toInstant().toString();
  } catch (error) {
    if (error instanceof RangeError) return null;
    throw error;
  }
}
