import type { TabletFeature } from "@/lib/sync/predictor-extension";
import { tankPredictions } from "./predict";
import { tankTable } from "./replica";

export const storageOnTablet: TabletFeature = { tables: [tankTable], extensions: tankPredictions };
