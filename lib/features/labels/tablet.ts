import type { TabletFeature } from "@/lib/sync/predictor-extension";
import { predictLog } from "./predict";
import { ownTypeTable, prefixTable, printerTable, templateTable } from "./replica";

export const labelsOnTablet: TabletFeature = {
  tables: [ownTypeTable, templateTable, printerTable, prefixTable],
  predictors: [predictLog],
};
