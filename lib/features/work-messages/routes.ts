import { z } from "zod";
import { defineRoute } from "@/lib/http/route";
import { nameSchema } from "@/lib/kernel/names";
import { newestFirst, pageFields } from "../workflows/paging";
import { mailSettings } from "./mail-settings";
import type { HistoryEntry, QueuedMail, WorkMessage } from "./schemas";
import countMail from "./sql/count-mail.sql";
import listHistory from "./sql/list-history.sql";
import listMail from "./sql/list-mail.sql";
import listMessages from "./sql/list-messages.sql";

export const messagesRoute = defineRoute({
  method: "GET",
  path: "/api/work-messages",
  summary: "Lists work messages, and says how their mail is doing",
  access: { right: "messages.manage" },
  async handle({ plant }) {
    const rows = await plant.database.rows<{ record: WorkMessage }>(listMessages);
    const [counts] = await plant.database.rows<{ unsent: number; failing: number }>(countMail);
    const mail = { ...counts, isConfigured: mailSettings() !== undefined };
    return { messages: rows.map(({ record }) => record), mail };
  },
});

export const historyRoute = defineRoute({
  method: "GET",
  path: "/api/work-messages/history",
  summary: "Lists the work messages that lots have met, newest first",
  access: { right: "lots.read" },
  query: z.strictObject({ lot: nameSchema.optional(), ...pageFields }),
  handle: ({ plant, query }) =>
    newestFirst<HistoryEntry>(plant.database, listHistory, { ...query, lot: query.lot }),
});

export const mailRoute = defineRoute({
  method: "GET",
  path: "/api/mail",
  summary: "Lists unsent or sent mail, newest first",
  access: { right: "messages.manage" },
  query: z.strictObject({ sent: z.stringbool().default(false), ...pageFields }),
  handle: ({ plant, query }) => newestFirst<QueuedMail>(plant.database, listMail, query),
});
