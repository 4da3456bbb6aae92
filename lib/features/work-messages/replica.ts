import { defineTable } from "@/lib/sync/replica";
import type { WorkMessage } from "./schemas";

export type StationMessage = Omit<WorkMessage, "mailTo">;

/** Those that are active. */
export const workMessageTable = defineTable<StationMessage>({
  name: "workMessages",
  key: ({ code }) => code,
});
