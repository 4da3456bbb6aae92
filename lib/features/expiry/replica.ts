import type { CalendarDate } from "@/lib/kernel/dates";
import { refusal, type Refusal } from "@/lib/kernel/errors";
import { defineTable, type View } from "@/lib/sync/replica";
import { equipmentTable } from "../equipment/replica";
import type { Lot } from "../lots/schemas";

/** The empty site stands for the whole plant. */
export const timeZoneTable = defineTable<{ site: string; timeZone: string }>({
  name: "timeZones",
  key: ({ site }) => `/${site}`,
});

export const deviationTable = defineTable<{ lotId: string; seq: string; until: CalendarDate }>({
  name: "expiryDeviations",
  key: ({ lotId, seq }) => `${lotId}/${seq}`,
});

export type ExpiryCheck = (lot: Lot, now: Date) => Refusal | undefined;

export async function readExpiryCheck(view: View): Promise<ExpiryCheck> {
  const zones = new Map((await view.all(timeZoneTable)).map((row) => [row.site, row.timeZone]));
  const places = zones.size > 0 ? await view.all(equipmentTable) : [];
  const sites = new Map<string | null, string>(places.map(({ path, site }) => [path, site]));
  const deviations = await view.all(deviationTable);

  return ({ id, name, expires, location }, now) => {
    if (!expires) return undefined;
    const today = dateIn(zones.get(sites.get(location) ?? "") ?? zones.get("") ?? "UTC", now);
    const isUsable =
      expires >= today || deviations.some(({ lotId, until }) => lotId === id && until >= today);
    return isUsable ? undefined : refusal("lot.expired", { name, expires });
  };
}

const formats = new Map<string, Intl.DateTimeFormat>();

function dateIn(timeZone: string, moment: Date): CalendarDate {
  const fields = { year: "numeric", month: "2-digit", day: "2-digit" } as const;
  const format = formats.get(timeZone) ?? new Intl.DateTimeFormat("en", { timeZone, ...fields });
  formats.set(timeZone, format);
  const parts = new Map(format.formatToParts(moment).map(({ type, value }) => [type, value]));
  return `${parts.get("year")}-${parts.get("month")}-${parts.get("day")}`;
}

/** Lots with no date come last, and equal ones keep their order. */
export function byExpiry(a: Lot, b: Lot): number {
  return (a.expires ?? "never").localeCompare(b.expires ?? "never", "en");
}
