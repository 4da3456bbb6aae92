import type { Feature } from "../feature";

export const processTimers: Feature = {};
