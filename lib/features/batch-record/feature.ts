import { z } from "zod";
import { defineRoute } from "@/lib/http/route";
import { nameSchema } from "@/lib/kernel/names";
import type { Feature } from "../feature";
import { timeZoneSchema } from "../reports/schemas";
import { reportResponse } from "../reports/write";
import { certifyLots } from "./certify";
import tables from "./migrations/batch-record-1.sql";
import { readBatchRecord } from "./read";
import { batchReport } from "./report";
import batches from "./routines/batches.sql";

const recordRoute = defineRoute({
  method: "GET",
  path: "/api/batch-record",
  summary: "Gives a lot's batch record, with what needs a look, as JSON or PDF",
  access: { right: "batch-record.read" },
  query: z.strictObject({
    lot: nameSchema,
    format: z.enum(["json", "pdf"]).default("json"),
    timeZone: timeZoneSchema,
  }),
  async handle({ plant, actor, query: { lot, format, timeZone }, wording }) {
    const record = await plant.database.snapshot((queries) =>
      readBatchRecord(queries, lot, wording),
    );
    if (format === "json") return record;
    const report = { ...batchReport(record, wording), author: actor.name, timeZone };
    return reportResponse(report, format, wording);
  },
});

export const batchRecord: Feature = {
  migrations: [tables],
  routines: [batches],
  rights: { "batch-record.read": ["supervisor", "quality"], "lots.certify": ["quality"] },
  commands: [certifyLots],
  guardPoints: [{ types: ["lot.certify"], slots: [{ role: "quality", meaning: "Certified" }] }],
  history: { sealed: [{ table: "certifications" }] },
  routes: [recordRoute],
};
