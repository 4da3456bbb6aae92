import type { Formats } from "../format";

export const tablesFormats: Formats = { importers: [], exporters: [] };
