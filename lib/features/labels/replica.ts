import { defineTable } from "@/lib/sync/replica";
import type { CompanyPrefix, OwnType, Printer, Template } from "./schemas";

export type StationPrinter = Omit<Printer, "host" | "port">;

export const ownTypeTable = defineTable<OwnType>({
  name: "labelTypes",
  key: ({ name }) => name,
});

export const templateTable = defineTable<Template>({
  name: "labelTemplates",
  key: ({ name }) => name,
});

export const printerTable = defineTable<StationPrinter>({
  name: "labelPrinters",
  key: ({ name }) => name,
});

/** One row, or none. */
export const prefixTable = defineTable<CompanyPrefix>({
  name: "companyPrefix",
  key: () => "prefix",
});
