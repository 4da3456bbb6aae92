import type { TabletFeature } from "@/lib/sync/predictor-extension";
import { classTable } from "./replica";

export const classesOnTablet: TabletFeature = { tables: [classTable] };
