import type { Feature } from "@/lib/features/feature";
import exportedValues from "./routines/exported-values.sql";

export const b2mml: Feature = { routines: [exportedValues] };
