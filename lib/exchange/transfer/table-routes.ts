import { z } from "zod";
import type { Queries } from "@/lib/db/database";
import { defineRoute } from "@/lib/http/route";
import { Problem } from "@/lib/kernel/errors";
import type { Source } from "../format";
import { tableFormats, tableKinds } from "../tables/catalogue";
import type { ReadOptions } from "../tables/table";
import { downloadTable } from "./download";
import { sharedFormat } from "./import-files";
import { savedMatching } from "./matchings";
import { importQuery } from "./options";
import { importRight, type Detection } from "./schemas";
import { readUploads } from "./uploads";

const inspectRoute = defineRoute({
  method: "POST",
  path: "/api/import/inspect",
  summary: "Tells a file's format and, for a table, its kind, its columns and what it leaves open",
  access: { right: importRight },
  query: importQuery.omit({ dryRun: true }),
  async handle({ plant, request, query: { name, ...options } }): Promise<Detection> {
    const sources = await readUploads(request, name);
    const { format } = await sharedFormat(sources);
    if (format !== "table" || !sources[0]) return { format };
    return { format, ...(await inspectTable(plant.database, sources[0], options)) };
  },
});

async function inspectTable(
  queries: Queries,
  source: Source,
  options: ReadOptions & { kind?: string },
): Promise<Omit<Detection, "format">> {
  const { inspect } = await import("../tables/inspect");
  const table = await inspect(source, options);
  const saved = await savedMatching(queries, table.columns);
  if (!saved || options.map || (options.kind ?? saved.kind) !== saved.kind) return { table, saved };
  return {
    table: await inspect(source, { ...options, kind: saved.kind, map: saved.match }),
    saved,
  };
}

const templateRoute = defineRoute({
  method: "GET",
  path: "/api/import/templates/:kind",
  summary: "Downloads an empty table of a kind, to fill in and import",
  access: { right: importRight },
  query: z.strictObject({ format: z.enum(tableFormats).default("csv") }),
  async handle({ params: { kind: name = "" }, query: { format } }) {
    if (!tableKinds.some((kind) => kind.name === name)) {
      const names = tableKinds.map((kind) => kind.name).join(", ");
      throw new Problem("transfer.unknown-kind", { name, names }, { status: 404 });
    }
    const { template } = await import("../tables/template");
    return downloadTable(template(name, format), `${name} template`, format);
  },
});

export const tableRoutes = [inspectRoute, templateRoute];
