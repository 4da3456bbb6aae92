import type { Feature } from "../feature";

export const devices: Feature = {};
