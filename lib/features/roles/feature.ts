import type { Feature } from "../feature";

export const roles: Feature = {};
