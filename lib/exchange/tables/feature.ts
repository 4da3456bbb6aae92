import type { Feature } from "@/lib/features/feature";

export const tables: Feature = {};
