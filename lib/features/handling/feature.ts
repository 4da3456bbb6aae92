import type { Feature } from "../feature";

export const handling: Feature = {};
