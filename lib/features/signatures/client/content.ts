import { fold, idSchema } from "@/lib/kernel/names";
import type { View } from "@/lib/sync/replica";
import { equipmentTable } from "../../equipment/replica";
import { itemsOf } from "../../instructions/progress";
import { instructionsOfRun } from "../../instructions/replica";
import type { InstructionRecord } from "../../instructions/schemas";
import { lotNamed } from "../../lots/predict";
import { lotTable } from "../../lots/replica";
import type { Lot } from "../../lots/schemas";
import { materialTable } from "../../materials/replica";
import { operationKey, operationTable } from "../../operations/replica";
import { runTable, type RunRow } from "../../runs/replica";
import type { ActionContent, Content, RunContent, RunMoment } from "../content";
import type { RequestRow } from "../replica";
import type { Action } from "../schemas";

/** What a signer is shown with no server. Undefined if the tablet no longer has the record. */
export async function contentOnTablet(
  view: View,
  request: RequestRow,
): Promise<Content | undefined> {
  const run = await view.get(runTable, request.run ?? "");
  if (request.action) return actionContent(view, request.action, request.openedBy, run);
  return run && runContent(view, run, request.instructions ?? []);
}

async function materialName(view: View, code: string | null): Promise<string | null> {
  return (await view.get(materialTable, code ?? ""))?.name ?? code;
}

function moment(by: string, time: string): RunMoment {
  return { by, time, deviceTime: null, recordedAt: time };
}

async function runContent(
  view: View,
  run: RunRow,
  instructions: InstructionRecord[],
): Promise<RunContent> {
  const { id, name, operation, version, status, endedAt, endedBy } = run;
  const defined = await view.get(operationTable, operationKey(operation, version));
  const lots = [];
  for (const { role, slot, name, material, quantity, unit } of run.lots) {
    const kind = defined?.slots.find((each) => each.name === slot)?.kind ?? null;
    const line = { role, slot, name, quantity, unit, kind, into: null };
    lots.push({ ...line, material: await materialName(view, material) });
  }
  return {
    id,
    name,
    operation,
    version,
    status,
    equipment: (await view.get(equipmentTable, run.equipment))?.path ?? null,
    began: moment(run.begunBy, run.beganAt),
    ended: endedAt && endedBy ? moment(endedBy, endedAt) : null,
    lots,
    instructions,
  };
}

function idsIn(value: unknown): string[] {
  if (value instanceof Object) return Object.values(value).flatMap(idsIn);
  return idSchema.safeParse(value).success ? [String(value)] : [];
}

/** Equals `fn.lots_named`. */
async function lotsNamed(view: View, input: Action["input"]): Promise<Lot[]> {
  const lines = [input.lines].flat().map((line) => (line as { lot?: unknown } | undefined)?.lot);
  const found = new Map<string, Lot>();
  for (const ref of [input.lot, input.lots, input.parent, lines].flat()) {
    const lot = await (typeof ref === "string"
      ? lotNamed(view, ref)
      : view.get(lotTable, idsIn(ref)[0] ?? ""));
    if (lot) found.set(lot.id, lot);
  }
  return [...found.values()];
}

async function actionContent(
  view: View,
  { type, input }: Action,
  by: string,
  run: RunRow | undefined,
): Promise<ActionContent> {
  const content: ActionContent = { type, input, by, mentions: {}, lots: [] };
  for (const id of new Set(idsIn(input))) {
    const named = id === run?.id ? run : await view.get(lotTable, id);
    if (named) content.mentions[id] = named.name;
  }
  for (const { name, material, status, quantity, unit, expires } of await lotsNamed(view, input)) {
    const lot = { name, status, quantity, unit, expires, holds: [] };
    content.lots.push({ ...lot, material: await materialName(view, material) });
  }
  if (!run) return content;

  const instructions = await instructionsOfRun(view, run.id);
  if (type === "run.end") {
    const operation = await view.get(operationTable, operationKey(run.operation, run.version));
    const units = Object.fromEntries(operation?.slots.map(({ name, unit }) => [name, unit]) ?? []);
    return { ...content, units, run: await runContent(view, run, instructions) };
  }
  const record = instructions.find(({ code }) => fold(code) === fold(String(input.instruction)));
  const item = record && itemsOf(record).find(({ number }) => number === input.item);
  return item ? { ...content, form: { name: record.name, item, limits: record.limits } } : content;
}
