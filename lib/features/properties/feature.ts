import type { Feature } from "../feature";

export const properties: Feature = {};
