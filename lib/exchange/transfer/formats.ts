import { Problem } from "@/lib/kernel/errors";
import type { Exporter, Formats, Importer, Source } from "../format";

/** In the order of detection. Tables come last, since they take what no other format does. */
async function loadFormats(): Promise<Formats[]> {
  return [
    (await import("../epcis/formats")).epcisFormats,
    (await import("../b2mml/formats")).b2mmlFormats,
    (await import("../definitions/formats")).definitionsFormats,
    (await import("../tables/formats")).tablesFormats,
  ];
}

export async function detectFormat(source: Source): Promise<Importer> {
  for (const importer of (await loadFormats()).flatMap(({ importers }) => importers)) {
    if (await importer.recognises(source)) return importer;
  }
  throw new Problem("transfer.unknown-format", { file: source.name });
}

export async function allExporters(): Promise<Exporter[]> {
  return (await loadFormats()).flatMap(({ exporters }) => exporters);
}
