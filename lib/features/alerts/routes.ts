import { z } from "zod";
import { pageLimitSchema } from "@/lib/http/query";
import { defineRoute } from "@/lib/http/route";
import type { MessageValues } from "@/lib/kernel/errors";
import { alertIdSchema, type Alert, type AlertPage, type Recipients } from "./schemas";
import countOpen from "./sql/count-open.sql";
import listAlerts from "./sql/list-alerts.sql";
import readRecipients from "./sql/read-recipients.sql";
import { topicsOf } from "./topics";

export const alertRoutes = [
  defineRoute({
    method: "GET",
    path: "/api/alerts",
    summary: "Lists the alerts that the caller's rights cover, newest first",
    access: "login",
    query: z.strictObject({
      state: z.enum(["open", "acknowledged"]).default("open"),
      limit: pageLimitSchema,
      cursor: alertIdSchema.optional(),
    }),
    async handle({ plant: { database }, actor, query, wording }): Promise<AlertPage> {
      const topics = topicsOf(actor);
      const found = await database.rows<Omit<Alert, "text"> & { facts: MessageValues }>(
        listAlerts,
        { topics, is_open: query.state === "open", cursor: query.cursor, limit: query.limit + 1 },
      );
      const [open] = await database.rows<{ count: number }>(countOpen, { topics });
      const alerts = found.slice(0, query.limit).map(({ facts, ...alert }) => ({
        ...alert,
        text: wording.text(`alertKinds.${alert.kind}`, { ...facts, subject: alert.subject }),
      }));
      const next = found.length > query.limit ? (alerts.at(-1)?.id ?? null) : null;
      return { alerts, open: open?.count ?? 0, next };
    },
  }),
  defineRoute({
    method: "GET",
    path: "/api/alerts/recipients",
    summary: "Gives the addresses to which alerts are mailed",
    access: { right: "people.manage" },
    handle: async ({ plant }) =>
      (await plant.database.rows<{ record: Recipients }>(readRecipients))[0]?.record,
  }),
];
