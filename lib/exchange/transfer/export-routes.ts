import { z } from "zod";
import { traceQuery } from "@/lib/features/genealogy/routes";
import { recordRefusal } from "@/lib/features/identity/attempts";
import { recallQuery } from "@/lib/features/recall/query";
import { findStart } from "@/lib/features/recall/reach";
import { defineRoute, type Call } from "@/lib/http/route";
import { may, type Actor } from "@/lib/kernel/actor";
import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import { nameSchema, textSchema } from "@/lib/kernel/names";
import { requireClearance } from "./access";
import { download } from "./download";
import { chooseExport, writeExport, type ExportRequest } from "./export-file";
import { allExporters } from "./formats";
import type { ExportOffer } from "./schemas";

const path = "/api/export/:name";

const exportQuery = traceQuery
  .pick({ lot: true, material: true, by: true })
  .partial()
  .extend({ format: nameSchema.optional() });

async function answer(
  { plant, actor, lacks, request }: Call<unknown, unknown, Actor>,
  name: string,
  wanted: ExportRequest,
): Promise<Response> {
  const chosen = await chooseExport(name, wanted);
  const { right, holdsNoLots } = chosen.exporter;
  if (!may(actor, right)) {
    await recordRefusal(plant, actor, { right, method: request.method, path });
    throw new Problem("forbidden", { right }, { status: 403 });
  }
  if (!holdsNoLots) await requireClearance(plant, lacks);
  const { name: form, extension } = chosen.format;
  const title = [name, form === extension ? "" : form, wanted.lot?.[0]].join(" ");
  return download(writeExport(plant, actor, chosen, wanted), title, chosen.format);
}

const offersRoute = defineRoute({
  method: "GET",
  path: "/api/export",
  summary: "Lists the exports that the caller may have, with their formats",
  access: "login",
  handle: async ({ actor, lacks }): Promise<{ exports: ExportOffer[] }> => ({
    exports: (await allExporters())
      .filter(({ right, holdsNoLots }) => may(actor, right) && (holdsNoLots || !lacks))
      .map(({ name, formats, takesLots = false }) => ({
        name,
        formats: formats.map((format) => format.name),
        takesLots,
      })),
  }),
});

const exportRoute = defineRoute({
  method: "GET",
  path,
  summary: "Downloads an export of the whole plant, or of some lots' trace",
  access: "login",
  query: exportQuery,
  handle: (call) => answer(call, call.params.name ?? "", call.query),
});

const exportSomeRoute = defineRoute({
  method: "POST",
  path,
  summary: "Downloads an export, which for a table can be of only the records named",
  access: "login",
  body: exportQuery.extend({ only: z.array(textSchema).max(limits.lotsPerList).optional() }),
  handle: (call) => answer(call, call.params.name ?? "", call.body),
});

const recallRoute = defineRoute({
  method: "GET",
  path: "/api/recall/epcis",
  summary: "Downloads the trace of the lots that a recall starts from, as EPCIS",
  access: { right: "recall.read" },
  query: recallQuery,
  async handle(call) {
    const { rootIds } = await findStart(call.plant.database, call.query);
    // No lots at all would stand for the whole plant.
    if (rootIds.length === 0) throw new Problem("recall.nothing", {}, { status: 404 });
    return answer(call, "epcis", { lotIds: rootIds });
  },
});

export const exportRoutes = [offersRoute, exportRoute, exportSomeRoute, recallRoute];
