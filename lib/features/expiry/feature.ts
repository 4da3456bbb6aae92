import { z } from "zod";
import { defineRoute } from "@/lib/http/route";
import { dateSchema } from "@/lib/kernel/dates";
import { limits } from "@/lib/kernel/limits";
import { nameSchema } from "@/lib/kernel/names";
import type { Feature } from "../feature";
import { allowExpired, refuseExpired, setTimeZone } from "./commands";
import tables from "./migrations/expiry-1.sql";
import { deviationTable, timeZoneTable } from "./replica";
import localDate from "./routines/local-date.sql";
import type { ExpiringLot, ExpiringPage } from "./schemas";
import deviationFeed from "./sql/deviation-feed.sql";
import listExpiring from "./sql/list-expiring.sql";
import timeZoneFeed from "./sql/time-zone-feed.sql";

const dateLength = "2026-12-31".length;

/** The last lot's date, then its name. */
const cursorSchema = z
  .string()
  .transform((text) => ({ expires: text.slice(0, dateLength), name: text.slice(dateLength) }))
  .pipe(z.object({ expires: dateSchema, name: nameSchema }));

const expiringRoute = defineRoute({
  method: "GET",
  path: "/api/lots/expiring",
  summary: "Lists the stock that has expired, or will within some days, earliest first",
  access: { right: "lots.read" },
  query: z.strictObject({
    days: z.coerce.number().int().min(0).max(3_650).default(30),
    limit: z.coerce.number().int().min(1).max(limits.pageRows).default(100),
    cursor: cursorSchema.optional(),
  }),
  async handle({ plant, lacks, query: { days, limit, cursor } }): Promise<ExpiringPage> {
    const after = cursor ?? { expires: null, name: null };
    const values = { ...after, days, lacks, limit: limit + 1 };
    const found = await plant.database.rows<ExpiringLot>(listExpiring, values);
    const last = found.length > limit ? found[limit - 1] : undefined;
    return { lots: found.slice(0, limit), next: last ? last.expires + last.name : null };
  },
});

export const expiry: Feature = {
  migrations: [tables],
  routines: [localDate],
  rights: { "lots.allow-expired": ["supervisor", "quality"] },
  commands: [allowExpired, setTimeZone],
  extensions: [refuseExpired],
  guardPoints: [
    { types: [allowExpired.type], slots: [{ right: "lots.allow-expired", meaning: "Approved" }] },
  ],
  history: {
    sealed: [{ table: "expiry_deviations", mutable: ["stamp"] }],
    current: ["site_time_zones"],
  },
  routes: [expiringRoute],
  feeds: [
    { table: timeZoneTable.name, statement: timeZoneFeed },
    { table: deviationTable.name, statement: deviationFeed },
  ],
};
