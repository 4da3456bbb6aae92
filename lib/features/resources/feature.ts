import type { Feature } from "../feature";

export const resources: Feature = {};
