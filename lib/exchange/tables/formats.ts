import type { Formats } from "../format";
import { tableExporters } from "./exporters";
import { importTables } from "./import-tables";

export const tablesFormats: Formats = {
  importers: [{ format: "table", recognises: () => true, run: importTables }],
  exporters: tableExporters,
};
