import { equipmentTable } from "@/lib/features/equipment/replica";
import { lotTable } from "@/lib/features/lots/replica";
import type { Lot } from "@/lib/features/lots/schemas";
import type { Operation } from "@/lib/features/operations/replica";
import { entryOf } from "@/lib/features/orders/predict";
import { orderTable } from "@/lib/features/orders/replica";
import type { Order } from "@/lib/features/orders/schemas";
import { workMessageTable, type StationMessage } from "@/lib/features/work-messages/replica";
import type { Place } from "@/lib/features/workflows/passing";
import {
  ancestry,
  contents,
  progressAround,
  progressTable,
  workflowKey,
  workflowTable,
  type Progress,
} from "@/lib/features/workflows/replica";
import type { WorkflowStep } from "@/lib/features/workflows/schemas";
import type { View } from "@/lib/sync/replica";

export type WaitingLot = Progress & { lot: Lot };

export function productsOf({ slots }: Operation): string[] {
  return slots.filter(({ kind }) => kind === "product").flatMap(({ material }) => material ?? []);
}

function deadlineOf({ timers }: Progress): number {
  const times = timers.flatMap(({ latest }) => (latest === null ? [] : Date.parse(latest)));
  return Math.min(Number.MAX_SAFE_INTEGER, ...times);
}

async function isForStation(view: View, order: Order | undefined, path: string): Promise<boolean> {
  const place = order?.equipment ? await view.get(equipmentTable, order.equipment) : undefined;
  return !place || `${path}/`.startsWith(`${place.path}/`);
}

/** The nearest deadline first, then the oldest lot. */
export async function waitingLots(view: View, operations: Operation[]): Promise<WaitingLot[]> {
  const waiting: WaitingLot[] = [];
  for (const { code } of operations) {
    for (const progress of await view.find(progressTable, "operation", code)) {
      const lot = await view.get(lotTable, progress.lotId);
      if (lot) waiting.push({ ...progress, lot });
    }
  }
  return waiting.toSorted(
    (a, b) =>
      deadlineOf(a) - deadlineOf(b) || Date.parse(a.lot.createdAt) - Date.parse(b.lot.createdAt),
  );
}

/** Released orders whose work can begin with one of these operations, the earliest due first. */
export async function waitingOrders(
  view: View,
  path: string,
  operations: Operation[],
): Promise<(Order & { operation: string })[]> {
  const waiting = [];
  for (const order of await view.all(orderTable)) {
    if (!(await isForStation(view, order, path))) continue;
    const [entry] = await entryOf(view, order.code);
    const operation = operations.find((each) =>
      entry ? each.code === entry.operation : productsOf(each).includes(order.material),
    );
    if (operation) waiting.push({ ...order, operation: operation.code });
  }
  return waiting.toSorted((a, b) => (a.due ?? "9999").localeCompare(b.due ?? "9999"));
}

export interface Guidance {
  progress: Progress[];
  /** The step that these lots pass, if they are all at the same one. */
  step: WorkflowStep | undefined;
  messages: StationMessage[];
}

export async function guidanceFor(
  view: View,
  lotIds: string[],
  operation: Operation,
  order: string | undefined,
): Promise<Guidance> {
  const progress = await progressAround(view, lotIds);
  const places: Place[] = progress.length > 0 ? progress : await entryOf(view, order);
  const passing = places.filter((place) => place.operation === operation.code);
  const [first] = passing;
  const workflow =
    first && (await view.get(workflowTable, workflowKey(first.workflow, first.version)));
  const isShared =
    new Set(passing.map((each) => `${each.workflow}\n${each.version}\n${each.step}`)).size === 1;

  const family = new Set<string | null>();
  const made = operation.slots.filter(({ role, kind }) => role === "output" && kind !== "scrap");
  const materials = new Set<string | null | undefined>(made.map(({ material }) => material));
  for (const lotId of lotIds) {
    for (const id of await ancestry(view, lotId)) family.add(id);
    for (const id of [lotId, ...(await contents(view, lotId))]) {
      family.add(id);
      materials.add((await view.get(lotTable, id))?.material);
    }
  }
  const orders = [order, ...progress.map((each) => each.order)];
  const applies = (message: StationMessage): boolean => {
    if (message.material !== null) return materials.has(message.material);
    if (message.order !== null) return orders.includes(message.order);
    if (message.lotId !== null) return family.has(message.lotId);
    return passing.some(
      (place) => place.workflow === message.workflow && place.step === message.step,
    );
  };
  return {
    progress,
    step: isShared ? workflow?.steps.find(({ name }) => name === first?.step) : undefined,
    messages: (await view.all(workMessageTable)).filter(applies),
  };
}
