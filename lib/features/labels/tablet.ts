import type { TabletFeature } from "@/lib/sync/predictor-extension";
import { predictLog } from "./predict";
import { prefixTable, printerTable, templateTable } from "./replica";

export const labelsOnTablet: TabletFeature = {
  tables: [templateTable, printerTable, prefixTable],
  predictors: [predictLog],
};
