import { Temporal } from "temporal-polyfill";
import { readOneWay } from "./readings";
import { dateOrders, type ColumnReader } from "./table";
import { parseTime } from "./time-text";

const hasOffset = /(?:Z|[+-]\d\d:\d\d)$/;

export const readTimes: ColumnReader = (cells, context) => {
  const { dateOrder, timeZone } = context.options;
  const times = readOneWay(cells, context, {
    readings: (dateOrder ? [dateOrder] : dateOrders).map((order) => ({
      option: `--date-order ${order}`,
      read: (cell) => parseTime(cell, order),
    })),
    unreadable: (index) => context.fault(index, "time"),
  });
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
