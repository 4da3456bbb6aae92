import type { Feature } from "../feature";

export const labels: Feature = {};
