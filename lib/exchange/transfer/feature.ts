import type { Feature } from "@/lib/features/feature";

export const transfer: Feature = {};
