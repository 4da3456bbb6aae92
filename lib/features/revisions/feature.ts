import type { Feature } from "../feature";

export const revisions: Feature = {};
