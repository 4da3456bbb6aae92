import type { Feature } from "../feature";

export const restrictions: Feature = {};
