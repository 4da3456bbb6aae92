import type { Feature } from "../feature";

export const signatures: Feature = {};
