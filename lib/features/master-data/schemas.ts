import { z } from "zod";

/** The version that the editor saw, or 0 for a new record. Without it, an edit overwrites. */
export const versionSchema = z.int32().min(0).optional();

export const setUpSteps = ["equipment", "materials", "operations", "lots", "runs"] as const;
export type SetUpProgress = Record<(typeof setUpSteps)[number], boolean>;
