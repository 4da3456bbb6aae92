import type { Queries } from "@/lib/db/database";
import { streamSnapshot } from "@/lib/db/stream";
import { idsIn, walk } from "@/lib/features/genealogy/walk";
import { Problem } from "@/lib/kernel/errors";
import { requireRight } from "../definitions/plan-records";
import type { Exporter } from "../format";
import { writeEquipment } from "./write/equipment";
import { writeMaterials } from "./write/materials";
import { writePerformance } from "./write/performance";

const xml = { extension: "xml", mediaType: "application/xml" };

export const b2mmlExporter: Exporter = {
  name: "b2mml",
  right: "plant.read",
  formats: ["materials", "equipment", "performance"].map((name) => ({ name, ...xml })),
  takesLots: true,
  write: ({ plant, actor, format, lotIds }) =>
    streamSnapshot(plant.database, async function* (queries) {
      if (format === "equipment") {
        if (lotIds) throw new Problem("transfer.takes-no-lots", { name: "b2mml equipment" });
        return yield* writeEquipment(queries);
      }
      requireRight(actor, format === "performance" ? "runs.read" : "lots.read");
      if (lotIds) requireRight(actor, "trace.read");
      const traced = lotIds ? await bothWays(queries, lotIds) : null;
      yield* (format === "performance" ? writePerformance : writeMaterials)(queries, traced);
    }),
};

async function bothWays(queries: Queries, roots: readonly string[]): Promise<string[]> {
  const forward = await walk(queries, roots, "forward");
  const backward = await walk(queries, roots, "backward");
  return [...new Set([...idsIn(forward.lot_ids), ...idsIn(backward.lot_ids)])];
}
