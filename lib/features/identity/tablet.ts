import type { TabletFeature } from "@/lib/sync/predictor-extension";

export const identityOnTablet: TabletFeature = {};
