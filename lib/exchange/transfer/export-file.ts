import type { Plant } from "@/lib/engine/plant";
import { findRoots } from "@/lib/features/genealogy/roots";
import type { LotSearch } from "@/lib/features/genealogy/schemas";
import type { Actor } from "@/lib/kernel/actor";
import { Problem } from "@/lib/kernel/errors";
import type { Exporter } from "../format";
import { allExporters } from "./formats";

export interface ExportRequest extends Partial<LotSearch> {
  format?: string;
  only?: readonly string[];
  /** In place of a search for lots. */
  lotIds?: readonly string[];
}

export interface ChosenExport {
  exporter: Exporter;
  format: Exporter["formats"][number];
}

/** Needs no plant, so that wrong usage is told before one is opened. */
export async function chooseExport(name: string, request: ExportRequest): Promise<ChosenExport> {
  const exporters = await allExporters();
  const exporter = exporters.find((each) => each.name === name);
  if (!exporter) {
    const names = exporters.map((each) => each.name).join(", ");
    throw new Problem("transfer.unknown-export", { name, names }, { status: 404 });
  }
  const wanted = request.format?.toLowerCase();
  const format = exporter.formats.find((each) => each.name === (wanted ?? each.name));
  if (!format) {
    const formats = exporter.formats.map((each) => each.name).join(", ");
    throw new Problem("transfer.no-such-format", { name, formats });
  }
  if (request.lot && !exporter.takesLots) throw new Problem("transfer.takes-no-lots", { name });
  if (!request.lot && (request.material ?? request.by)) throw new Problem("transfer.needs-lot");
  return { exporter, format };
}

export async function* writeExport(
  plant: Plant,
  actor: Actor,
  { exporter, format }: ChosenExport,
  { lot, material, by, only, lotIds: given }: ExportRequest,
): AsyncGenerator<Uint8Array> {
  const lotIds = lot ? await findRoots(plant.database, { lot, material, by }) : given;
  for await (const piece of exporter.write({ plant, actor, format: format.name, lotIds, only })) {
    yield typeof piece === "string" ? Buffer.from(piece) : piece;
  }
}
