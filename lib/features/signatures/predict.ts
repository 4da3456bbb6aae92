import { minuteMs } from "@/lib/kernel/dates";
import { fold, idSchema } from "@/lib/kernel/names";
import type { PredictorExtension } from "@/lib/sync/predictor-extension";
import { definePredictor, put, Refused } from "@/lib/sync/replica";
import type { PredictionContext, View } from "@/lib/sync/replica";
import { instructionsOfRun } from "../instructions/replica";
import { operationKey, operationTable } from "../operations/replica";
import { savedRun } from "../runs/predict-save";
import { personTable, runTable } from "../runs/replica";
import { runActionKey } from "./action-key";
import { guardFor, guardTable, pendingActions, requestTable, scenarioTable } from "./replica";
import type { RequestRow } from "./replica";
import { defaultRules, defaultScenario, mergedRules, type Rules } from "./scenario";
import { abortInput, nextSlots, requestInput } from "./schemas";
import { signOfflineInput } from "./statement";
import { tabletPoints } from "./tablet-points";

/** Whoever can work offline at all. The server asks for the right of the action itself. */
const right = "lots.read";

async function rulesOf(view: View, code: string): Promise<Rules> {
  const slots = tabletPoints.find(({ action }) => defaultScenario(action) === code)?.slots;
  const rules = slots ? defaultRules(slots) : await view.get(scenarioTable, code);
  if (!rules) throw new Refused("scenario.unknown", { name: code });
  return rules;
}

async function newRequest(
  view: View,
  { commandId, time, authorName }: PredictionContext,
  { slots, mayReject, allowsOffline, limitMinutes }: Rules,
  about: Pick<RequestRow, "subject" | "run" | "scenarios"> & Partial<RequestRow>,
): Promise<RequestRow> {
  const open = [];
  for (const [index, slot] of slots.entries()) {
    const [user] = slot.user ? await view.find(personTable, "login", fold(slot.user)) : [];
    open.push({ ...slot, slot: index + 1, userName: user?.name ?? null, signature: null });
  }
  const expiry = limitMinutes && new Date(Date.parse(time) + limitMinutes * minuteMs);
  return {
    id: commandId,
    state: "pending",
    type: null,
    runName: (await view.get(runTable, about.run ?? ""))?.name ?? null,
    isSignOff: false,
    isReplaced: false,
    mayReject,
    allowsOffline,
    openedAt: time,
    openedBy: authorName,
    openedById: null,
    expiresAt: expiry ? expiry.toISOString() : null,
    ending: null,
    slots: open,
    action: null,
    instructions: null,
    ...about,
  };
}

export const openSignOff: PredictorExtension = {
  types: ["run.end"],
  async predict(_input, view, context, effect) {
    const run = savedRun(effect);
    const guard = guardFor(await view.find(guardTable, "action", "run.end"), run.operation);
    const scenario = guard?.isSignOff ? guard.scenario : undefined;
    const operation = await view.get(operationTable, operationKey(run.operation, run.version));
    const rules = scenario
      ? await rulesOf(view, scenario)
      : operation?.signOff && defaultRules([operation.signOff]);
    if (!rules) return [];
    const earlier = await view.find(requestTable, "subject", run.id);
    const request = await newRequest(view, context, rules, {
      subject: { kind: "run", id: run.id, version: 1 },
      run: run.id,
      scenarios: scenario ? [scenario] : [],
      isSignOff: true,
      instructions: await instructionsOfRun(view, run.id),
    });
    const replaced = earlier.map((row) => ({ ...row, isReplaced: true }));
    return [...replaced, request].map((row) => put(requestTable, row));
  },
};

/** It knows a run's own outputs. The server also follows them through splits and merges. */
export const shipOnlySigned: PredictorExtension = {
  types: ["lot.ship"],
  async predict(_input, view, _context, { changes }) {
    const shipped = new Set(changes.map(({ key }) => key));
    for (const { isSignOff, isReplaced, state, run: id } of await view.all(requestTable)) {
      const isUnsigned = isSignOff && !isReplaced && state !== "approved";
      const run = isUnsigned ? await view.get(runTable, id ?? "") : undefined;
      const lot = run?.lots.find(({ role, id }) => role === "output" && shipped.has(id));
      if (run && lot) {
        throw new Refused("lot.awaiting-sign-off", {
          name: lot.name,
          operation: run.name,
          direct: true,
        });
      }
    }
    return [];
  },
};

export const predictRequest = definePredictor({
  type: "signature.request",
  right,
  input: requestInput,
  async predict({ action, scenarios }, view, context) {
    if (!action || !scenarios) throw new Refused("signature.online-only");
    const all = [];
    for (const code of scenarios) all.push(await rulesOf(view, code));
    const request = await newRequest(view, context, mergedRules(all), {
      subject: { kind: "action", id: action.id, version: 1 },
      run: idSchema.safeParse(action.input.run).data ?? null,
      scenarios,
      type: action.type,
      action,
    });
    const key = runActionKey(action);
    const outdated = (await pendingActions(view))
      .filter((row) => key && row.action && runActionKey(row.action) === key)
      .map((row): RequestRow => ({ ...row, state: "aborted", ending: { isChanged: true } }));
    return {
      changes: [...outdated, request].map((row) => put(requestTable, row)),
      summary: { count: request.slots.length },
    };
  },
});

async function requirePending(view: View, id: string): Promise<RequestRow> {
  const request = await view.get(requestTable, id);
  if (!request) throw new Refused("signature.unknown-request");
  if (request.state !== "pending") throw new Refused("signature.ended", { state: request.state });
  return request;
}

export const predictAbortRequest = definePredictor({
  type: "signature.abort",
  right,
  input: abortInput,
  async predict({ request: id, reason }, view, { time, authorName: by }) {
    const request = await requirePending(view, id);
    const ending = { time, by, reason };
    return {
      changes: [put(requestTable, { ...request, state: "aborted", ending })],
      summary: { reason },
    };
  },
});

export const predictSignOffline = definePredictor({
  type: "signature.sign-offline",
  right,
  input: signOfflineInput,
  async predict({ statement, signer }, view) {
    const request = await requirePending(view, statement.request);
    const { slot, meaning, decision, comment = null, time, timeZone } = statement;
    const who = request.slots[slot - 1]?.signature?.name;
    if (who) throw new Refused("signature.already-signed", { who });
    if (!nextSlots(request).some((next) => next.slot === slot)) {
      throw new Refused("signature.out-of-turn");
    }
    const given = { meaning, decision, comment, time, timeZone };
    const signature = { ...signer, ...given, isOffline: true, fingerprint: null };
    const slots = request.slots.map((each) => (each.slot === slot ? { ...each, signature } : each));
    const isOver = decision === "rejected" || slots.every((each) => each.signature);
    return {
      changes: [put(requestTable, { ...request, slots, state: isOver ? decision : "pending" })],
      summary: { signer: signer.name, meaning, decision },
    };
  },
});
