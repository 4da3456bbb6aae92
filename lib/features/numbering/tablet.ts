import type { TabletFeature } from "@/lib/sync/predictor-extension";
import { numberingRuleTable } from "./replica";

export const numberingOnTablet: TabletFeature = { tables: [numberingRuleTable] };
