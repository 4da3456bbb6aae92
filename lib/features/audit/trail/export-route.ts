import { z } from "zod";
import { defineRoute } from "@/lib/http/route";
import { timeZoneSchema } from "../../reports/schemas";
import { streamResponse } from "../../reports/stream";
import { reportResponse } from "../../reports/write";
import { readHead } from "../chain/files";
import { scopeSchema } from "../schemas";
import { filterFor } from "./entries";
import { asJson, wholeEntries } from "./export";
import { trailTable } from "./printout";
import { scopeText } from "./scope-text";
import latestEntry from "./sql/latest-entry.sql";

export const exportRoute = defineRoute({
  method: "GET",
  path: "/api/audit/export",
  summary: "Streams the audit trail in full, oldest first, as PDF or JSON",
  access: { right: "audit.read" },
  query: scopeSchema.extend({ format: z.enum(["pdf", "json"]), timeZone: timeZoneSchema }),
  async handle({ plant: { database, folder }, query, actor, wording }) {
    const { format, timeZone, ...scope } = query;
    const filter = await filterFor(database, scope);
    const head = await readHead(folder);
    const [{ seq: through = "0" } = {}] = await database.rows<{ seq: string }>(latestEntry);
    const entries = wholeEntries(database, filter, through, wording);

    if (format === "json") {
      const heading = {
        scope,
        exportedBy: actor.name,
        exportedAt: new Date().toISOString(),
        through: Number(through),
        latestSeal: head ? { position: head.position, mac: head.mac } : null,
      };
      return streamResponse(asJson(heading, entries), {
        "content-type": "application/json",
        "content-disposition": "attachment; filename=audit-trail.json",
      });
    }
    const section = {
      title: wording.text("trail.entries"),
      notes: [wording.text("trail.markedNote")],
      table: trailTable(entries, timeZone, wording),
    };
    return reportResponse(
      {
        title: wording.text("trail.title"),
        subject: await scopeText(database, scope, wording),
        author: actor.name,
        timeZone,
        landscape: true,
        facts: [
          [wording.text("trail.through"), through],
          [wording.text("trail.latestSeal"), head ? `${head.position}: ${head.mac}` : null],
        ],
        sections: [section],
      },
      "pdf",
      wording,
    );
  },
});
