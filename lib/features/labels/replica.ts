import { defineTable } from "@/lib/sync/replica";
import type { CompanyPrefix, Printer, Template } from "./schemas";

export type StationPrinter = Omit<Printer, "host" | "port">;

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
