import type { Feature } from "../feature";

export const runRecords: Feature = {};
