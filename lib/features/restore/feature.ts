import type { Feature } from "../feature";

export const restore: Feature = {};
