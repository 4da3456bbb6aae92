import type { Feature } from "../feature";

export const statuses: Feature = {};
