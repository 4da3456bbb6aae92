import type { Feature } from "../feature";

export const schedules: Feature = {};
