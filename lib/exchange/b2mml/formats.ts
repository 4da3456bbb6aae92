import type { Formats } from "../format";
import { b2mmlExporter } from "./export";
import { b2mmlImporter } from "./import";

export const b2mmlFormats: Formats = { importers: [b2mmlImporter], exporters: [b2mmlExporter] };
