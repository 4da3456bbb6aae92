import type { Feature } from "../feature";

export const linkImport: Feature = {};
