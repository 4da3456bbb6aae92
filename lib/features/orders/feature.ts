import type { Feature } from "../feature";

export const orders: Feature = {};
