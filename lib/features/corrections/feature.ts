import type { Feature } from "../feature";

export const corrections: Feature = {};
