import type { Feature } from "../feature";

export const instructions: Feature = {};
