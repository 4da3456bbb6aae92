import type { Feature } from "../feature";

export const barcodes: Feature = {};
