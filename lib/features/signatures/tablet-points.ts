import type { Effect, View } from "@/lib/sync/replica";
import { breachPoint, entryPoint, itemPoint, predictedEntry } from "../instructions/signing";
import { requireLot } from "../lots/predict";
import { lotTable } from "../lots/replica";
import type { LotRef } from "../lots/schemas";
import { savedRun } from "../runs/predict-save";
import type { SlotRule } from "../slot-rule";

type Records = (string | null)[];

/** The tablet's side of a guard point. Where it errs, the server sends the work to review. */
export interface TabletPoint {
  action: string;
  types: readonly string[];
  namesScenario?: boolean;
  slots?: readonly SlotRule[];
  records(input: never, view: View, effect: Effect): Promise<Records> | Records;
}

async function materials(
  { lots = [] }: { lots?: LotRef[] },
  view: View,
  { changes }: Effect,
): Promise<Records> {
  const found = new Set<string>();
  const changed = changes.filter(({ table }) => table === lotTable.name);
  for (const ref of [...lots, ...changed.map(({ key }) => ({ id: key }))]) {
    const { material } = await requireLot(view, ref);
    if (material !== null) found.add(material);
  }
  return found.size > 0 ? [...found] : [null];
}

type EntryInput = Parameters<typeof predictedEntry>[0];

export const tabletPoints: TabletPoint[] = [
  {
    action: "run.end",
    types: ["run.end"],
    records: (_, __, effect) => [savedRun(effect).operation],
  },
  { action: "lot.release", types: ["lot.release"], records: materials },
  { action: "lot.ship", types: ["lot.ship"], records: materials },
  { action: "status.change", types: ["status.change", "status.force"], records: materials },
  {
    action: "lot.start-bulk",
    types: ["lot.start"],
    records: ({ children, material }: { children?: unknown; material?: string }) =>
      children ? [material ?? null] : [],
  },
  { ...entryPoint, records: ({ instruction }: EntryInput) => [instruction] },
  {
    ...itemPoint,
    async records(input: EntryInput, view: View, effect: Effect): Promise<Records> {
      const { item } = await predictedEntry(input, view, effect);
      return item?.scenario ? [item.scenario] : [];
    },
  },
  {
    ...breachPoint,
    async records(input: EntryInput, view: View, effect: Effect): Promise<Records> {
      const { entry } = await predictedEntry(input, view, effect);
      return entry?.breaches.some(({ rule }) => rule === "signature") ? [input.instruction] : [];
    },
  },
];
