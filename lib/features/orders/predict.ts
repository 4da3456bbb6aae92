import type { z } from "zod";
import type { PredictorExtension } from "@/lib/sync/predictor-extension";
import { put, type Change, type View } from "@/lib/sync/replica";
import { requireLot } from "../lots/predict";
import { lotTable } from "../lots/replica";
import type { LotRef } from "../lots/schemas";
import { operationKey, operationTable } from "../operations/replica";
import { savedRun } from "../runs/predict-save";
import { runTable } from "../runs/replica";
import type { SaveInput } from "../runs/schemas";
import { firstStep, passed, type Place } from "../workflows/passing";
import { progressAround, progressTable, workflowKey, workflowTable } from "../workflows/replica";
import { orderTable } from "./replica";
import { runFields } from "./schemas";

/**
 * Moves a run's lots on. It refuses nothing as out of order, because another station
 * may have moved a lot since this tablet last heard: the screen warns, and the server decides.
 */
export const passingOnTablet: PredictorExtension<
  SaveInput & z.output<z.ZodObject<typeof runFields>>
> = {
  types: ["run.update", "run.end"],
  input: runFields,
  async predict(input, view, context, effect) {
    const run = await view.get(runTable, input.run);
    const operation =
      run && (await view.get(operationTable, operationKey(run.operation, run.version)));
    if (!operation) return [];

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
    const { lots } = savedRun(effect);
    const consumed = await progressAround(
      view,
      lots.filter(({ role }) => role === "input").map(({ id }) => id),
    );
    const isRaw = consumed.length === 0 && !input.lots?.length;
    // A finished lot stays where it is, unless it has yet to enter the workflow.
    const settled = new Set<string>();
    for (const { id } of run.uses.filter(({ endedAt }) => endedAt)) {
      const enters =
        isRaw && (await view.get(lotTable, id)) && !(await view.get(progressTable, id));
      if (!enters) settled.add(id);
    }
    const products = lots
      .filter(({ slot }) => operation.slots.find(({ name }) => name === slot)?.kind === "product")
      .filter(({ id }) => !settled.has(id))
      .map(({ id, name }) => ({ lotId: id, name }));

    const changes = await moved(products, isRaw ? await entryOf(view, input.order) : consumed);
    for (const progress of worked) changes.push(...(await moved([progress], [progress])));
    return changes;
  },
};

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
