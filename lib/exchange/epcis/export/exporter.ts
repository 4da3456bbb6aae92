import type { Queries } from "@/lib/db/database";
import { inBatches, streamSnapshot } from "@/lib/db/stream";
import countInReview from "@/lib/features/genealogy/sql/count-in-review.sql";
import planTrace from "@/lib/features/genealogy/sql/plan-trace.sql";
import { idsIn, walk } from "@/lib/features/genealogy/walk";
import type { Exporter } from "../../format";
import { ownNamespace } from "../read/fields";
import { eventsOf, type ReadRows } from "./events";
import scope from "./sql/scope.sql";

const context = [
  "https://ref.gs1.org/standards/epcis/2.0.0/epcis-context.jsonld",
  { lotline: ownNamespace },
];
const chunkLength = 64 * 1024;

export const epcisExporter: Exporter = {
  name: "epcis",
  right: "trace.read",
  formats: [{ name: "jsonld", extension: "jsonld", mediaType: "application/ld+json" }],
  takesLots: true,
  write: ({ plant, lotIds }) =>
    streamSnapshot(plant.database, (queries) => documentOf(queries, lotIds)),
};

async function* documentOf(queries: Queries, lotIds?: readonly string[]): AsyncGenerator<string> {
  await queries.rows(planTrace);
  const values = await reach(queries, lotIds);
  const read: ReadRows = ({ name, text }) =>
    inBatches(queries, { name, text: scope.text + text }, values);
  const [review] = await queries.rows<{ count: number }>(countInReview);
  const head = JSON.stringify({
    "@context": context,
    type: "EPCISDocument",
    schemaVersion: "2.0",
    creationDate: new Date().toISOString(),
    // EPCIS cannot mark an event as unconfirmed, so the document says what it may lack.
    "lotline:workInReview": review?.count || undefined,
  });

  let text = `${head.slice(0, -1)},"epcisBody":{"eventList":[`;
  let separator = "";
  for await (const event of eventsOf(read)) {
    text += `${separator}\n${event.toString()}`;
    separator = ",";
    if (text.length < chunkLength) continue;
    yield text;
    text = "";
  }
  yield `${text}\n]}}\n`;
}

async function reach(
  queries: Queries,
  lotIds: readonly string[] = [],
): Promise<Record<"ids" | "forward" | "backward", unknown>> {
  if (lotIds.length === 0) return { ids: null, forward: null, backward: null };
  const { lot_ids: forward } = await walk(queries, lotIds, "forward");
  const { lot_ids: backward } = await walk(queries, lotIds, "backward");
  return { ids: [...new Set([...idsIn(forward), ...idsIn(backward)])], forward, backward };
}
