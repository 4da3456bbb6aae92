import { z } from "zod";
import type { TabletFeature } from "@/lib/sync/predictor-extension";

export const confirmationField = { confirmTimers: z.boolean().optional() };

/** The packing screen asks for the confirmation, so a tablet only has to carry it. */
export const processTimersOnTablet: TabletFeature = {
  extensions: [{ types: ["lot.associate"], input: confirmationField, predict: async () => [] }],
};
