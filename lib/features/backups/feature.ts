import type { Feature } from "../feature";

export const backups: Feature = {};
