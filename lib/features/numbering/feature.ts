import type { Feature } from "../feature";

export const numbering: Feature = {};
