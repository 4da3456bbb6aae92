import type { Feature } from "../feature";

export const storage: Feature = {};
