import type { Feature } from "../feature";

export const archive: Feature = {};
