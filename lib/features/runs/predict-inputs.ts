import { compare, Decimal, isZero, subtract, sum } from "@/lib/kernel/quantity";
import { Refused, refuseIf } from "@/lib/sync/replica";
import { requireLot } from "../lots/predict";
import { draw } from "../lots/predict-draws";
import { change, latest, shiftTotals, type Stock } from "../lots/predict-stock";
import { lotTable } from "../lots/replica";
import { misfit } from "../operations/fit";
import { convertOrRefuse } from "../units/predict";
import { activeOutputs } from "./predict-locks";
import type { Planned, Save } from "./predict-uses";
import type { RunRow, RunUse } from "./replica";

/** Whether a finished output of the run may contain this input. */
export function hasReachedFinished({ uses }: RunRow, input: RunUse): boolean {
  const isFirst = uses.find(({ slot }) => slot === input.slot)?.beganAt === input.beganAt;
  return uses.some(
    ({ role, id, endedAt }) =>
      role === "output" &&
      endedAt !== null &&
      id === (input.within ?? id) &&
      (isFirst || Date.parse(endedAt) >= Date.parse(input.beganAt)),
  );
}

function checkEdits({ run }: Save, inputs: Planned[]): void {
  for (const { use, saved, isRemoved } of inputs) {
    if (!saved) continue;
    const isFrozen = saved.endedAt !== null || saved.isContainer;
    const isEdited = isRemoved || use.quantity !== saved.quantity;
    if ((isFrozen && isEdited) || (isRemoved && hasReachedFinished(run, saved))) {
      throw new Refused("run.use-closed", { name: use.name, slot: use.slot });
    }
  }
  const gap = inputs.find(({ use, closes }) => closes && use.quantity === null);
  if (gap) throw new Refused("slot.missing", { slot: gap.use.slot });
  const made = new Set(
    run.uses.filter(({ role, isRework }) => role === "output" && !isRework).map(({ id }) => id),
  );
  const own = inputs.find(({ use }) => made.has(use.id));
  if (own) throw new Refused("run.own-output", { name: own.use.name });
}

/** Draws what the inputs have gained, and gives back what they have lost. */
export async function postInputs(save: Save, stock: Stock, inputs: Planned[]): Promise<void> {
  const { view, slotNamed } = save;
  checkEdits(save, inputs);

  const lines = [];
  for (const { use, saved, isUnchecked } of inputs) {
    const slot = slotNamed(use.slot);
    use.stock = await convertOrRefuse(
      view,
      use.name,
      use.quantity ?? "0",
      slot.unit,
      use.unit ?? slot.unit,
    );
    const quantity = subtract(use.stock, saved?.stock ?? "0");
    if (saved && compare(quantity, "0") <= 0) continue;
    if (isUnchecked && !(await view.get(lotTable, use.id))) continue;
    const lot = await requireLot(view, use);
    use.location ??= lot.locationId;
    lines.push({ lot, slot, quantity });
  }
  const draws = await draw(stock, lines);

  const active = draws.some(({ lot }) => lot.status === "active")
    ? await activeOutputs(view)
    : undefined;
  for (const { lot } of draws) {
    const status = active?.get(lot.id)?.finalStatus ?? "complete";
    if (status !== "complete") throw new Refused("run.lot-barred", { name: lot.name, status });
  }
  // The server judges a container by its contents, which a tablet may not have.
  for (const { lot, slot } of lines) if (lot.material) refuseIf(misfit(lot, slot));

  for (const { use, saved } of inputs) {
    const amount = subtract(saved?.stock ?? "0", use.stock);
    const found = compare(amount, "0") > 0 && (await view.get(lotTable, use.id));
    // A lot that was emptied comes back to the tablet with the next sync.
    if (!found) continue;
    const lot = latest(stock, found);
    const [before, second] = [lot.quantity ?? "0", lot.secondQuantity];
    const share =
      second && !isZero(before) ? Decimal(second).times(amount).div(before).toFixed() : "0";
    change(stock, lot, {
      quantity: sum([before, amount]),
      secondQuantity: second && sum([second, share]),
    });
    await shiftTotals(stock, lot, amount);
  }
}
