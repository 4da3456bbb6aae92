/** GS1 reads a two-digit year as lying from 49 years back to 50 ahead. */
function fullYear(twoDigits: number, thisYear: number): number {
  const earliest = thisYear - 49;
  return earliest + ((((twoDigits - earliest) % 100) + 100) % 100);
}

/**
 * YYMMDD or YYYYMMDD as YYYY-MM-DD, or nothing if there is no such day. Day 00 is the month's last.
 * The result is text, never an instant, so no time zone can move it.
 */
export function gs1Date(
  digits: string,
  thisYear: number = new Date().getUTCFullYear(),
): string | undefined {
  if (!/^(\d{6}|\d{8})$/.test(digits)) return undefined;
  const written = Number(digits.slice(0, -4));
  const year = digits.length === 6 ? fullYear(written, thisYear) : written;
  const month = Number(digits.slice(-4, -2));
  const lastDay = new Date(Date.UTC(year, month, 0)).getUTCDate();
  const day = Number(digits.slice(-2)) || lastDay;
  if (month < 1 || month > 12 || day > lastDay) return undefined;
  const padded = (part: number, width: number): string => String(part).padStart(width, "0");
  return `${padded(year, 4)}-${padded(month, 2)}-${padded(day, 2)}`;
}
