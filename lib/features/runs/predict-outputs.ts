import { fold } from "@/lib/kernel/names";
import { compare, isZero, subtract, sum } from "@/lib/kernel/quantity";
import { Refused, refuseIf } from "@/lib/sync/replica";
import { equipmentNamed, equipmentTable, type EquipmentRow } from "../equipment/replica";
import { newLot, shelfLifeEnd, shortfall } from "../lots/predict";
import { change, containersOf, latest, shiftTotals, type Stock } from "../lots/predict-stock";
import { lotTable } from "../lots/replica";
import type { Lot } from "../lots/schemas";
import { materialTable } from "../materials/replica";
import { fitsPlace } from "../operations/fit";
import { convertOrRefuse } from "../units/predict";
import { checkRework } from "./predict-rework";
import type { Planned, Save } from "./predict-uses";
import type { RunUse } from "./replica";

interface Choice {
  material: string;
  place: EquipmentRow | undefined;
}

async function choose({ view, run, slotNamed }: Save, { use, line }: Planned): Promise<Choice> {
  const slot = slotNamed(use.slot);
  const [wanted, path] = [line?.material ?? slot.material, line?.location];
  if (!wanted || (slot.locationClass && !path))
    throw new Refused("slot.no-choice", { slot: slot.name });
  const [material] = await view.find(materialTable, "code", fold(wanted));
  if (!material) throw new Refused("material.unknown", { material: wanted });
  const place = await (path
    ? equipmentNamed(view, path)
    : view.get(equipmentTable, slot.location ?? run.equipment));
  if (path && !place) throw new Refused("location.unknown", { path });
  if (!slot.materials.includes(material.code) || (place && path && !fitsPlace(slot, place.path))) {
    const expected = [
      slot.material,
      slot.materialClass,
      slot.locationClass,
      slot.location && slot.places?.[0]?.path,
    ];
    throw new Refused("slot.not-allowed", {
      slot: slot.name,
      name: [line?.material, path].filter(Boolean).join(", "),
      expected: expected.filter(Boolean).join(", "),
    });
  }
  return { material: material.code, place };
}

function checkEdits(outputs: Planned[]): void {
  for (const code of ["lot.name-taken", "run.saved-name"]) {
    const found = outputs.find(({ problem }) => problem === code);
    if (found) throw new Refused(code, { name: found.use.name });
  }
  const closed = new Set(outputs.filter(({ saved }) => saved?.endedAt).map(({ use }) => use.id));
  const late = outputs.find(({ use, saved }) =>
    saved ? saved.endedAt && use.quantity !== saved.quantity : closed.has(use.within ?? ""),
  );
  if (late) throw new Refused("run.use-closed", { name: late.use.name, slot: late.use.slot });
}

/** The input lot that the run's one output carries on, if it does. */
function continuedLot(
  save: Save,
  stock: Stock,
  inputs: Planned[],
  outputs: Planned[],
  material: string,
): Lot | undefined {
  const [output, other] = outputs;
  if (!save.isEnd || !output || other || output.saved) return undefined;
  if (output.use.isContainer || output.use.isRework) return undefined;
  const { nameFrom } = save.slotNamed(output.use.slot);
  const [source, second] = inputs.filter(
    ({ use, isRemoved }) => use.slot === nameFrom && !isRemoved,
  );
  const lot = source && !second ? stock.changed.get(source.use.id) : undefined;
  const isWhole = lot && !lot.isContainer && isZero(lot.quantity ?? "0");
  return isWhole && lot.material === material && fold(lot.name) === fold(output.use.name)
    ? lot
    : undefined;
}

/** Makes the new outputs, changes those that are saved, and gives closed ones their final status. */
export async function postOutputs(
  save: Save,
  stock: Stock,
  inputs: Planned[],
  outputs: Planned[],
): Promise<void> {
  const { view, time, slotNamed } = save;
  const choices = new Map<string, Choice>();
  for (const each of outputs.filter(({ use }) => !use.within)) {
    const { id, material, location } = each.use;
    const present = each.saved && ((await view.get(lotTable, id))?.locationId ?? location);
    const place = present ? await view.get(equipmentTable, present) : undefined;
    choices.set(id, each.saved ? { material: material ?? "", place } : await choose(save, each));
  }
  checkEdits(outputs);

  for (const { use, saved, closes, line } of outputs) {
    const { material, place } = choices.get(use.within ?? use.id) as Choice;
    const { unit } = slotNamed(use.slot);
    const quantity = use.quantity ?? "0";
    const continued = continuedLot(save, stock, inputs, outputs, material);
    const found = continued ?? ((saved ?? use.isRework) && (await view.get(lotTable, use.id)));
    const parent =
      use.within && (stock.changed.get(use.within) ?? (await view.get(lotTable, use.within)));

    // An output that is saved but not on the tablet is empty, and so starts from nothing too.
    const { id, name, isContainer, isRework } = use;
    const isScrap = use.finalStatus === "scrapped";
    const isNewRework = isRework && !saved;
    if (isNewRework) await checkRework(view, save.run, { id, name, material }, isScrap);
    const arrival = {
      id,
      name,
      material,
      unit,
      place,
      expires: line?.expires,
      origin: "made",
    } as const;
    const lot: Lot = found
      ? latest(stock, found)
      : {
          ...(await newLot(view, { ...arrival, quantity: "0", status: "active" }, time)),
          isContainer,
          ...(isRework && { status: "complete" }),
          ...(use.within && { isSerial: true }),
          ...(parent && { parent: parent.name, parentId: parent.id }),
          ...(parent && parent.status === "hold" && { status: "hold" }),
        };
    Object.assign(use, {
      id: lot.id,
      material,
      unit: lot.unit,
      location: use.location ?? place?.id ?? null,
    });
    use.stock = await convertOrRefuse(view, name, quantity, unit, lot.unit ?? unit);

    const added = subtract(use.stock, saved?.stock ?? "0");
    if (compare(added, "0") < 0) refuseIf(shortfall(lot, subtract("0", added)));
    if (saved && isZero(added) && !closes) continue;
    change(stock, lot, {
      quantity: lot.quantity && sum([lot.quantity, added]),
      ...(closes && { status: closingStatus(lot, use) }),
      ...(isNewRework && { expires: await earlierExpiry(save, lot, line?.expires) }),
      ...(continued && { location: place?.path ?? null, locationId: place?.id ?? null }),
    });
    await addToContainers(stock, lot, added);
  }
}

/** A lot keeps its hold, and one that takes rework changes only to go on hold. */
function closingStatus({ status }: Lot, { finalStatus, isRework }: RunUse): Lot["status"] {
  if (isRework) return finalStatus === "hold" ? "hold" : status;
  return status === "hold" && finalStatus !== "scrapped" ? status : (finalStatus ?? "complete");
}

async function earlierExpiry(
  { view, time }: Save,
  lot: Lot,
  given: string | undefined,
): Promise<Lot["expires"]> {
  const material = await view.get(materialTable, lot.material ?? "");
  const dates = [lot.expires, given ?? (material && shelfLifeEnd(material, time))];
  return dates.filter(Boolean).toSorted()[0] ?? null;
}

/** A parent that this command makes is not in the view, where `shiftTotals` looks. */
async function addToContainers(stock: Stock, lot: Lot, added: string): Promise<void> {
  const parent = stock.changed.get(lot.parentId ?? "");
  if (parent && (await containersOf(stock, lot)).length === 0) {
    change(stock, parent, { quantity: sum([parent.quantity ?? "0", added]) });
  } else await shiftTotals(stock, lot, added);
}
