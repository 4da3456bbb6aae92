import type { Formats } from "../format";
import { definitionsExporter } from "./export";
import { definitionsImporter } from "./import";

export const definitionsFormats: Formats = {
  importers: [definitionsImporter],
  exporters: [definitionsExporter],
};
