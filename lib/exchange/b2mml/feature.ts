import type { Feature } from "@/lib/features/feature";

export const b2mml: Feature = {};
