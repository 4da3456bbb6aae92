import { predictRequest } from "@/lib/features/signatures/predict";
import { unguarded } from "@/lib/features/signatures/predict-guards";
import { pendingActions } from "@/lib/features/signatures/replica";
import { canonical } from "@/lib/features/signatures/statement";
import type { Actor } from "@/lib/kernel/actor";
import { Problem, type MessageValues } from "@/lib/kernel/errors";
import { recordAtDesk } from "@/lib/sync/client/desk";
import { record, type Recorded, type RecordOptions } from "@/lib/sync/client/record";
import type { Predictor } from "@/lib/sync/replica";
import { pullNow } from "../data/send-command";
import { sendSigned } from "../data/send-signed";
import { syncNow, tablet, view } from "../data/tablet";
import { actionFor, approval, scenariosIn, type Wanted } from "./asking";

/**
 * Has work signed that a predictor refused with `rows`, and lists it as saved. A paired tablet asks
 * through its outbox, so with a network or without.
 */
export async function recordSigned<Input, Sent>(
  author: Actor,
  predictor: Predictor<Input, Sent>,
  input: Sent,
  { rows, isPaired, draft, replaces }: RecordOptions & { rows: MessageValues[]; isPaired: boolean },
): Promise<Recorded> {
  const command = { type: predictor.type, version: predictor.version, input };
  async function send(): Promise<string> {
    const id = isPaired
      ? await signAtStation(author, { ...command, replaces }, rows)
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
