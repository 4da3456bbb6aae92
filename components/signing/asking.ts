import type { Action } from "@/lib/features/signatures/schemas";
import { Problem, type MessageValues } from "@/lib/kernel/errors";
import { openSheet } from "./open-sheet";

export type Wanted = Omit<Action, "id" | "input"> & { input: unknown };

export function actionFor(command: Wanted): Action {
  // Through JSON, as the server will see it, so that a field left undefined makes no difference.
  return JSON.parse(JSON.stringify({ ...command, id: crypto.randomUUID() })) as Action;
}

export const scenariosIn = (rows: MessageValues[]): string[] =>
  rows.map(({ scenario }) => String(scenario));

/** Shows the sheet, and throws unless the request is approved by the time that it closes. */
export async function approval(request: string): Promise<void> {
  const state = await openSheet(request);
  if (state !== "approved") throw new Problem("signature.not-done", { state });
}
