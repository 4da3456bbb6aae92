import type { Feature } from "../feature";

export const lotRecord: Feature = {};
