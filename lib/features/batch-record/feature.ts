import type { Feature } from "../feature";

export const batchRecord: Feature = {};
