import type { Queries } from "@/lib/db/database";
import { inBatches, streamSnapshot } from "@/lib/db/stream";
import { idsIn, joinIds, walk } from "@/lib/features/genealogy/walk";
import { fold } from "@/lib/kernel/names";
import type { Exporter } from "../format";
import { tableKinds } from "./catalogue";
import { kindNamed } from "./header";
import type { Handler } from "./kinds/handler";
import { handlers } from "./kinds/handlers";
import listLots from "./kinds/sql/list-lots.sql";
import { tableFileTypes, writeTable, type Batch, type TableToWrite } from "./write";

function exporterOf(
  name: string,
  fields: TableToWrite["fields"],
  { list, readRight, takesLots = false }: Omit<Handler, "plan">,
): Exporter {
  return {
    name,
    right: readRight,
    formats: tableFileTypes,
    takesLots,
    holdsNoLots: !takesLots,
    write: ({ plant, format, lotIds, only }) =>
      streamSnapshot(plant.database, async function* (queries) {
        const lot_ids = lotIds?.length ? await traced(queries, lotIds) : null;
        const batches = inBatches<Batch[number]>(queries, list, { only: only?.map(fold), lot_ids });
        yield* writeTable({ title: name, fields, batches }, format);
      }),
  };
}

async function traced(queries: Queries, roots: readonly string[]): Promise<string> {
  const forward = await walk(queries, roots, "forward");
  const backward = await walk(queries, roots, "backward");
  return joinIds(forward.lot_ids, idsIn(backward.lot_ids));
}

/** Every lot, where `stock` has only those in stock. It imports as `stock`. */
const lots = exporterOf(
  "lots",
  [
    ...kindNamed("stock").fields,
    { name: "parent", type: "name" },
    { name: "contents", type: "quantity" },
    { name: "origin", type: "name" },
    { name: "created", type: "time" },
  ],
  { ...handlers.stock, list: listLots },
);

export const tableExporters: Exporter[] = [
  ...tableKinds.map(({ name, fields }) => exporterOf(name, fields, handlers[name])),
  lots,
];
