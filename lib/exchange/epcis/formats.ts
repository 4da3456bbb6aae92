import type { Formats } from "../format";

export const epcisFormats: Formats = { importers: [], exporters: [] };
