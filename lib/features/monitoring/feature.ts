import type { Feature } from "../feature";

export const monitoring: Feature = {};
