import type { Feature } from "@/lib/features/feature";
import { importFiles } from "./records/command";

export const tables: Feature = { commands: [importFiles] };
