import type { TabletFeature } from "@/lib/sync/predictor-extension";
import { definePredictor } from "@/lib/sync/replica";
import { gtinTable, setupTable } from "./replica";
import { logInput } from "./schemas";

export const predictLog = definePredictor({
  type: "barcode.log",
  right: "scans.log",
  input: logInput,
  predict: async ({ scans }) => ({ changes: [], summary: { scans: scans.length } }),
});

export const barcodesOnTablet: TabletFeature = {
  tables: [setupTable, gtinTable],
  predictors: [predictLog],
};
