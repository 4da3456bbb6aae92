import type { Formats } from "../format";

export const definitionsFormats: Formats = { importers: [], exporters: [] };
