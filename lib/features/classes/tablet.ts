import type { TabletFeature } from "@/lib/sync/predictor-extension";
import { refusingHidden } from "../revisions/hiding/predict";
import { hiddenTable } from "../revisions/hiding/replica";
import { classTable } from "./replica";

export const classesOnTablet: TabletFeature = {
  tables: [classTable, hiddenTable],
  extensions: [refusingHidden],
};
