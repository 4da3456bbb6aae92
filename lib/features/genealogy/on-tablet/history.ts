import { fold } from "@/lib/kernel/names";
import type { OutboxEntry } from "@/lib/sync/client/storage";
import type { View } from "@/lib/sync/replica";
import { mergeInput, splitInput } from "../../handling/schemas";
import { lotTable } from "../../lots/replica";
import type { LotRef } from "../../lots/schemas";
import { reverseInput } from "../../reversal/schemas";
import { runTable } from "../../runs/replica";
import { shipInput } from "../../shipping/schemas";
import type { ShownLot } from "../graph/schemas";
import type { Activity, Link, Shipment } from "../schemas";

/** A link names its lot by id. */
export type Step = Activity & { links: Pick<Link, "lot" | "role" | "quantity" | "unit">[] };

/** What a tablet knows of how lots came about. Of a lot that is used up, it knows little. */
export interface History {
  lots: Map<string, ShownLot>;
  steps: Step[];
  /** These name their lots by id too. */
  shipments: Shipment[];
}

const neverApplied = ["refused", "replaced", "discarded"];

/** The replica has recent runs. Splits, merges and shipments are known from the tablet's own outbox. */
export async function readHistory(view: View, outbox: readonly OutboxEntry[]): Promise<History> {
  const lots = new Map<string, ShownLot>((await view.all(lotTable)).map((lot) => [lot.id, lot]));
  const history: History = { lots, steps: [], shipments: [] };
  for (const run of await view.all(runTable)) {
    const { id, name, beganAt, endedAt, equipment } = run;
    for (const { id, name, material } of run.lots) {
      if (!lots.has(id)) lots.set(id, { id, name, material });
    }
    const links = run.lots.map(({ id, role, quantity, unit }) => ({
      lot: id,
      role,
      quantity,
      unit,
    }));
    history.steps.push({
      id,
      kind: "run",
      name,
      beganAt,
      endedAt,
      equipment,
      unconfirmed: false,
      links,
    });
  }

  const entries = outbox.filter(({ state }) => !neverApplied.includes(state));
  const reversed = new Set(
    entries.map(
      ({ type, input }) =>
        type === "command.reverse" && reverseInput.safeParse(input).data?.command,
    ),
  );
  const ids = new Map([...lots.values()].map(({ id, name }) => [fold(name), id]));
  function idOf(ref: LotRef): string {
    const { id, name = id } =
      typeof ref === "string" ? { id: ids.get(fold(ref)) ?? ref, name: ref } : ref;
    if (!lots.has(id)) {
      lots.set(id, { id, name, material: null });
      ids.set(fold(name), id);
    }
    return id;
  }
  for (const entry of entries) if (!reversed.has(entry.id)) addEntry(history, entry, idOf);
  return history;
}

function addEntry(
  { lots, steps, shipments }: History,
  { id, type, input, deviceTime: time, state }: OutboxEntry,
  idOf: (ref: LotRef) => string,
): void {
  const unconfirmed = state === "in-review" || state === "waiting";
  const link = (
    ref: LotRef,
    role: Link["role"],
    quantity: string | null = null,
  ): Step["links"][0] => {
    const lot = idOf(ref);
    return { lot, role, quantity, unit: lots.get(lot)?.unit ?? null };
  };
  const made = ({ id, name }: { id?: string; name: string }): LotRef => (id ? { id, name } : name);
  const addStep = (kind: Activity["kind"], links: Step["links"]): unknown =>
    steps.push({
      id,
      kind,
      name: null,
      beganAt: time,
      endedAt: time,
      equipment: null,
      unconfirmed,
      links,
    });

  const split = type === "lot.split" && splitInput.loose().safeParse(input).data;
  if (split) {
    const parts = split.into.map((part) => link(made(part), "output", part.quantity));
    addStep("split", [link(split.lot, "input"), ...parts]);
  }
  const merge = type === "lot.merge" && mergeInput.loose().safeParse(input).data;
  if (merge) {
    addStep("merge", [...merge.lots.map((lot) => link(lot, "input")), link(made(merge), "output")]);
  }
  const shipment = type === "lot.ship" && shipInput.loose().safeParse(input).data;
  if (!shipment) return;
  const { customer, reference = null } = shipment;
  for (const line of shipment.lines) {
    const { lot, quantity, unit } = link(line.lot, "input", line.quantity);
    shipments.push({
      lot,
      customer,
      quantity,
      unit: line.unit ?? unit,
      reference,
      time,
      unconfirmed,
      reversed: false,
    });
  }
}
