import type { TabletFeature } from "@/lib/sync/predictor-extension";
import { stepTemplateTable } from "../operations/replica";

export const runsOnTablet: TabletFeature = { tables: [stepTemplateTable] };
