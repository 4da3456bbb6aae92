import type { Feature } from "../feature";

export const keys: Feature = {};
