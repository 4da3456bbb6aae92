import { Readable } from "node:stream";
import { z } from "zod";
import type { Plant } from "@/lib/engine/plant";
import { pageLimitSchema } from "@/lib/http/query";
import { defineRoute } from "@/lib/http/route";
import type { Actor } from "@/lib/kernel/actor";
import { Problem } from "@/lib/kernel/errors";
import { idSchema, nameSchema } from "@/lib/kernel/names";
import { newestFirst, pageFields } from "../workflows/paging";
import { eachLabel, readLabels } from "./read-labels";
import type { PrintJob } from "./schemas";
import listJobs from "./sql/list-jobs.sql";
import readJobSql from "./sql/read-job.sql";
import readSetup from "./sql/read-setup.sql";

/** Later, or for anyone else, fetching the PDF would be a reprint without a reason. */
const downloadMinutes = 15;

interface FoundJob {
  job: PrintJob;
  mayDownload: boolean;
}

async function readJob(plant: Plant, actor: Actor, id: string | undefined): Promise<FoundJob> {
  const [found] = await plant.database.rows<FoundJob>(readJobSql, {
    id: idSchema.safeParse(id).data,
    actor_id: actor.id,
    download_minutes: downloadMinutes,
  });
  if (!found) throw new Problem("label.job-unknown", {}, { status: 404 });
  return found;
}

export const setupRoute = defineRoute({
  method: "GET",
  path: "/api/labels/setup",
  summary: "Gives the GS1 company prefix, the label templates and the printers",
  access: { right: "plant.define" },
  handle: async ({ plant }) => (await plant.database.rows(readSetup))[0],
});

export const jobsRoute = defineRoute({
  method: "GET",
  path: "/api/labels/jobs",
  summary: "Lists prints of labels, newest first",
  access: { right: "lots.read" },
  query: z.strictObject({
    lot: nameSchema.optional(),
    failed: z.stringbool().default(false),
    ...pageFields,
  }),
  handle: ({ plant, query }) =>
    newestFirst<PrintJob>(plant.database, listJobs, { ...query, lot: query.lot }),
});

export const jobRoute = defineRoute({
  method: "GET",
  path: "/api/labels/jobs/:id",
  summary: "Gives one print, and the values on its labels from the number `first` on",
  access: { right: "lots.read" },
  query: z.strictObject({
    first: z.coerce.number().pipe(z.int32().min(1)).default(1),
    limit: pageLimitSchema,
  }),
  async handle({ plant, actor, params, query }) {
    const { job } = await readJob(plant, actor, params.id);
    return { job, labels: await readLabels(plant.database, job.id, query.first, query.limit) };
  },
});

export const pdfRoute = defineRoute({
  method: "GET",
  path: "/api/labels/jobs/:id/pdf",
  summary: "Streams the PDF of a print to whoever has just asked for it",
  access: { right: "labels.print" },
  async handle({ plant, actor, params, wording }) {
    const { job, mayDownload } = await readJob(plant, actor, params.id);
    if (!mayDownload) {
      throw new Problem("label.needs-reprint", { minutes: downloadMinutes }, { status: 403 });
    }
    const { labelsAsPdf } = await import("./drawing/pdf");
    const pdf = labelsAsPdf(job, eachLabel(plant.database, job.id), wording);
    return new Response(Readable.toWeb(Readable.from(pdf)) as ReadableStream, {
      headers: {
        "content-type": "application/pdf",
        "content-disposition": `attachment; filename="labels-${job.position}.pdf"`,
      },
    });
  },
});
