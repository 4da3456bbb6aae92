import type { TabletFeature } from "@/lib/sync/predictor-extension";
import { stepTemplateTable } from "../operations/replica";
import { predictUpdate } from "./predict";
import { lockingOutputs } from "./predict-locks";
import { personTable } from "./replica";

export const runsOnTablet: TabletFeature = {
  tables: [stepTemplateTable, personTable],
  predictors: [predictUpdate],
  extensions: lockingOutputs,
};
