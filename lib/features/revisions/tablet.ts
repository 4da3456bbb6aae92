import type { TabletFeature } from "@/lib/sync/predictor-extension";
import { refusingHidden } from "./hiding/predict";
import { hiddenTable } from "./hiding/replica";

export const revisionsOnTablet: TabletFeature = {
  tables: [hiddenTable],
  extensions: [refusingHidden],
};
