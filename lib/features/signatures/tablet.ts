import type { TabletFeature } from "@/lib/sync/predictor-extension";
import { openSignOff, predictAbortRequest, predictRequest, predictSignOffline } from "./predict";
import { shipOnlySigned } from "./predict";
import { guardTable, requestTable, scenarioTable } from "./replica";

export const signaturesOnTablet: TabletFeature = {
  tables: [scenarioTable, guardTable, requestTable],
  predictors: [predictRequest, predictAbortRequest, predictSignOffline],
  extensions: [openSignOff, shipOnlySigned],
};
