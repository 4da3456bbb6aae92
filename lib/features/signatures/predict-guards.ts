import { Refused, type Effect, type Predictor, type View } from "@/lib/sync/replica";
import { guardFor, guardTable, requestTable } from "./replica";
import { defaultScenario } from "./scenario";
import { signaturesNeeded } from "./schemas";
import { tabletPoints, type TabletPoint } from "./tablet-points";

type GuardedPredictor = Predictor & { unguarded?: Predictor };

/** What a predictor would say if nothing needed signatures. */
export function unguarded(predictor: GuardedPredictor): Predictor {
  return predictor.unguarded ?? predictor;
}

/** Makes a predictor refuse, after all its other checks, what still needs signatures. */
export function guardPredictor(predictor: Predictor): GuardedPredictor {
  const { type } = predictor;
  const declared = tabletPoints.filter(({ types }) => types.includes(type));
  const points: TabletPoint[] = declared.some(({ action, types }) => types.includes(action))
    ? declared
    : [...declared, { action: type, types: [type], records: () => [null] }];
  return {
    ...predictor,
    unguarded: predictor,
    async predict(input, view, context) {
      const effect = await predictor.predict(input, view, context);
      const needed = new Set<string>();
      for (const point of points) {
        for (const code of await scenariosAt(point, input, view, effect)) needed.add(code);
      }
      if (needed.size === 0) return effect;
      const [request] = await view.find(requestTable, "subject", context.commandId);
      const approved = request?.state === "approved" ? request.scenarios : [];
      const missing = [...needed].filter((code) => !approved.includes(code)).sort();
      if (missing.length === 0) return effect;
      throw new Refused(signaturesNeeded, ...missing.map((scenario) => ({ scenario })));
    },
  };
}

async function scenariosAt(
  { action, namesScenario, slots, records }: TabletPoint,
  input: unknown,
  view: View,
  effect: Effect,
): Promise<string[]> {
  const guards = await view.find(guardTable, "action", action);
  if (guards.length === 0 && !namesScenario && !slots) return [];
  return (await records(input as never, view, effect)).flatMap((record) => {
    if (namesScenario) return record ?? [];
    const guard = guardFor(guards, record);
    if (guard && !guard.isSignOff) return guard.scenario;
    return slots ? defaultScenario(action) : [];
  });
}
