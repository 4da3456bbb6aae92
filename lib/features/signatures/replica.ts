import { dayMs } from "@/lib/kernel/dates";
import { fold } from "@/lib/kernel/names";
import { defineTable, type View } from "@/lib/sync/replica";
import type { InstructionRecord } from "../instructions/schemas";
import type { Guard, Scenario } from "./scenario";
import type { Action, SignatureRequest } from "./schemas";

export const scenarioTable = defineTable<Scenario>({
  name: "signatureScenarios",
  key: ({ code }) => code,
});

export const guardTable = defineTable<Guard, "action">({
  name: "signatureGuards",
  key: ({ action, record }) => `${action} ${fold(record ?? "")}`,
  indexes: { action: ({ action }) => action },
});

export interface RequestRow extends SignatureRequest {
  action: Action | null;
  /** Those of the run that is to be signed. */
  instructions: InstructionRecord[] | null;
}

/** The requests that stations opened: all that are pending, and the others of the last three days. */
export const requestTable = defineTable<RequestRow, "subject" | "state">({
  name: "signatureRequests",
  key: ({ id }) => id,
  indexes: { subject: ({ subject }) => subject.id, state: ({ state }) => state },
  isStale: ({ state, openedAt }, now) =>
    state !== "pending" && +now - Date.parse(openedAt) > 3 * dayMs,
});

/** The guard of the record itself, else the action's. Equals `fn.guard_for`. */
export function guardFor(guards: readonly Guard[], record: string | null): Guard | undefined {
  return (
    guards.find((guard) => guard.record !== null && fold(guard.record) === fold(record ?? "")) ??
    guards.find((guard) => guard.record === null)
  );
}

export async function pendingActions(view: View): Promise<RequestRow[]> {
  const pending = await view.find(requestTable, "state", "pending");
  return pending.filter(({ action }) => action !== null);
}
