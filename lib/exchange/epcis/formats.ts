import type { Formats } from "../format";
import { epcisExporter } from "./export/exporter";
import { epcisImporter } from "./import/importer";

export const epcisFormats: Formats = { importers: [epcisImporter], exporters: [epcisExporter] };
