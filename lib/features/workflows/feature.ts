import type { Feature } from "../feature";

export const workflows: Feature = {};
