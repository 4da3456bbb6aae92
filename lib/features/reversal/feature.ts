import type { Feature } from "../feature";

export const reversal: Feature = {};
