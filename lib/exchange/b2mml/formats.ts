import type { Formats } from "../format";

export const b2mmlFormats: Formats = { importers: [], exporters: [] };
