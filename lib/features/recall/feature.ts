import type { Feature } from "../feature";

export const recall: Feature = {};
