import { pendingActions } from "@/lib/features/signatures/replica";
import { predictRequest } from "@/lib/features/signatures/predict";
import type { Action, SigningSheet } from "@/lib/features/signatures/schemas";
import { canonical } from "@/lib/features/signatures/statement";
import { unguarded } from "@/lib/features/signatures/predict-guards";
import type { Actor } from "@/lib/kernel/actor";
import { Problem, type MessageValues } from "@/lib/kernel/errors";
import type { CommandResult } from "@/lib/kernel/outcome";
import { recordAtDesk } from "@/lib/sync/client/desk";
import { record, type Recorded } from "@/lib/sync/client/record";
import type { Predictor } from "@/lib/sync/replica";
import { api } from "../data/api";
import { pullNow, sendCommand, sendSigned } from "../data/send-command";
import { syncNow, tablet, view } from "../data/tablet";
import { openSheet } from "./open-sheet";

type Wanted = Omit<Action, "id" | "input"> & { input: unknown };

function actionFor(command: Wanted): Action {
  // Through JSON, as the server will see it, so that a field left undefined makes no difference.
  const input = JSON.parse(JSON.stringify(command.input)) as Action["input"];
  return { ...command, input, id: crypto.randomUUID() };
}

const scenariosIn = (rows: MessageValues[]): string[] =>
  rows.map(({ scenario }) => String(scenario));

async function approval(request: string): Promise<void> {
  const state = await openSheet(request);
  if (state !== "approved") throw new Problem("signature.not-done", { state });
}

/**
 * Has a command signed that the server refused with `rows`, and gives its result. If the sheet is
 * closed first, the request waits for its signers and this throws.
 */
export async function signAtDesk(command: Wanted, rows: MessageValues[]): Promise<CommandResult> {
  const earlier = rows.every((row) => row.request === rows[0]?.request) && rows[0]?.request;
  const input = { action: actionFor(command), scenarios: scenariosIn(rows) };
  const id = String(earlier || (await sendCommand({ type: "signature.request", input })).id);
  const { request } = await api<SigningSheet>(`/api/signature-requests/${id}`);
  await approval(id);
  // The last signature has applied it, so this only fetches its answer.
  return sendCommand({ ...command, id: request.subject.id });
}

/**
 * Has work signed that a predictor refused with `rows`, and lists it as saved. A paired tablet asks
 * through its outbox, so with a network or without.
 */
export async function recordSigned<Input, Sent>(
  author: Actor,
  predictor: Predictor<Input, Sent>,
  input: Sent,
  { rows, isPaired, draft }: { rows: MessageValues[]; isPaired: boolean; draft?: string },
): Promise<Recorded> {
  const command = { type: predictor.type, version: predictor.version, input };
  async function send(): Promise<string> {
    const id = isPaired
      ? await signAtStation(author, command, rows)
      : (await sendSigned(command)).id;
    if (draft !== undefined) await tablet.storage.drafts.delete(draft);
    // Unless it is in the outbox, the server has applied it, and the next entry must see that.
    if (!(await tablet.storage.outbox.get({ id }))) await pullNow();
    return id;
  }
  const asIfSigned = { ...tablet, predictors: tablet.predictors.map(unguarded) };
  return recordAtDesk(asIfSigned, author, predictor, input, { send });
}

async function signAtStation(
  author: Actor,
  command: Wanted,
  rows: MessageValues[],
): Promise<string> {
  const action = actionFor(command);
  const scenarios = scenariosIn(rows);
  const earlier = (await pendingActions(view)).find(
    (request) =>
      request.openedBy === author.name &&
      scenarios.every((code) => request.scenarios.includes(code)) &&
      canonical({ ...request.action, id: action.id }) === canonical(action),
  );
  const asked = earlier ?? (await record(tablet, author, predictRequest, { action, scenarios }));
  if ("refusal" in asked) throw new Problem(asked.refusal.code, asked.refusal.rows[0]);
  syncNow();
  await approval(asked.id);
  return earlier?.subject.id ?? action.id;
}
