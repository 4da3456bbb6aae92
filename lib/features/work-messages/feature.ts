import type { Feature } from "../feature";

export const workMessages: Feature = {};
