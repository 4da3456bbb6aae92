import type { Feature } from "../feature";

export const classes: Feature = {};
