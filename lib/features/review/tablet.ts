import type { TabletFeature } from "@/lib/sync/predictor-extension";

export const reviewOnTablet: TabletFeature = {};
