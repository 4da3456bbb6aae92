import type { Feature } from "../feature";

export const holds: Feature = {};
