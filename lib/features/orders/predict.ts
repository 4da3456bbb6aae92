import { definePredictor, put, type Change, type View } from "@/lib/sync/replica";
import { requireLot } from "../lots/predict";
import type { LotRef } from "../lots/schemas";
import { operationKey, operationTable } from "../operations/replica";
import { predictEnd, tabletEndInput } from "../runs/predict";
import { runTable } from "../runs/replica";
import { firstStep, passed, type Place } from "../workflows/passing";
import { progressAround, progressTable, workflowKey, workflowTable } from "../workflows/replica";
import { orderTable } from "./replica";
import { runFields } from "./schemas";

/**
 * Ends a run and moves its lots on. It refuses nothing as out of order, because another station
 * may have moved a lot since this tablet last heard: the screen warns, and the server decides.
 */
export const predictEndOnWorkflow = definePredictor({
  ...predictEnd,
  input: tabletEndInput.safeExtend(runFields),
  async predict(input, view, context) {
    const effect = await predictEnd.predict(input, view, context);
    const run = await view.get(runTable, input.run);
    const operation =
      run && (await view.get(operationTable, operationKey(run.operation, run.version)));
    if (!operation) return effect;

    async function moved(
      lots: { lotId: string; name: string }[],
      from: Place[],
    ): Promise<Change[]> {
      const [place] = from;
      if (!place || from.some((each) => each.operation !== operation?.code)) return [];
      const workflow = await view.get(workflowTable, workflowKey(place.workflow, place.version));
      if (!workflow) return [];
      const next = passed(workflow, from, input.nextStep, context.time);
      const order = place.order ?? input.order ?? null;
      return lots.map(({ lotId, name }) =>
        next
          ? put(progressTable, { ...next, lotId, name, order })
          : { table: progressTable.name, key: lotId, value: null },
      );
    }

    const worked = await progressAround(view, await idsOf(view, input.lots ?? []));
    const consumed = await progressAround(
      view,
      await idsOf(
        view,
        input.inputs.map(({ lot }) => lot),
      ),
    );
    const products = input.outputs
      .filter(({ slot }) => operation.slots.find(({ name }) => name === slot)?.kind === "product")
      .map(({ id = "", name }) => ({ lotId: id, name }));
    const isRaw = consumed.length === 0 && !input.lots?.length;

    const changes = await moved(products, isRaw ? await entryOf(view, input.order) : consumed);
    for (const progress of worked) changes.push(...(await moved([progress], [progress])));
    return { ...effect, changes: [...effect.changes, ...changes] };
  },
});

async function idsOf(view: View, refs: LotRef[]): Promise<string[]> {
  const ids = [];
  for (const ref of refs) ids.push((await requireLot(view, ref)).id);
  return ids;
}

/** Where raw material enters the order's workflow, if it has one. */
export async function entryOf(view: View, orderCode: string | undefined): Promise<Place[]> {
  const order = orderCode === undefined ? undefined : await view.get(orderTable, orderCode);
  if (!order?.workflow) return [];
  const workflows = await view.all(workflowTable);
  return workflows
    .filter(({ code, isCurrent }) => isCurrent && code === order.workflow)
    .flatMap((workflow) => firstStep(workflow, order.code));
}
