import { fold } from "@/lib/kernel/names";
import { sum } from "@/lib/kernel/quantity";
import { put, Refused, type Change, type View } from "@/lib/sync/replica";
import { lotChange, lotNamed } from "../lots/predict";
import type { Lot } from "../lots/schemas";
import { tankTable, type TankRow } from "./replica";

/** The id that the server gives the nth blend of a tablet's command; see plan-blends.sql. */
export function blendId(commandId: string, n: number): string {
  return `${commandId.slice(0, 14)}8${commandId.slice(15, 28)}${n.toString(16).padStart(8, "0")}`;
}

/**
 * Empties the lots into `made`, which starts as a copy of the first. The server may pass over more
 * taken names than the tablet knows of; later commands still find the lot, by its id.
 */
export async function predictBlend(
  view: View,
  tank: TankRow,
  tankName: string,
  lots: readonly Lot[],
  made: Lot,
): Promise<Change[]> {
  const other = lots.find(({ material }) => material !== made.material);
  if (other) {
    const values = { name: other.name, material: made.material, other: other.material };
    throw new Refused("storage.other-material", { tank: tankName, ...values });
  }
  const held = lots.find(({ status }) => status === "hold");
  if (held) throw new Refused("storage.blend-held", { tank: tankName, name: held.name });

  const isTaken = async (name: string): Promise<boolean> =>
    lots.some((lot) => fold(lot.name) === fold(name)) || Boolean(await lotNamed(view, name));
  let number = tank.nextBlend;
  while (await isTaken(`${tank.blendPrefix}${number}`)) number++;

  const agreed = (field: "supplier" | "secondUnit"): string | null =>
    lots.every((lot) => lot[field] === made[field]) ? made[field] : null;
  const secondUnit = agreed("secondUnit");
  const blend: Lot = {
    ...made,
    name: `${tank.blendPrefix}${number}`,
    number: null,
    supplier: agreed("supplier"),
    secondUnit,
    secondQuantity: secondUnit && sum(lots.map((lot) => lot.secondQuantity ?? "0")),
    status: "complete",
    origin: "made",
    level: null,
    expires: lots.flatMap(({ expires }) => expires ?? []).sort()[0] ?? null,
  };
  return [
    ...lots.map((lot) => lotChange({ ...lot, quantity: "0" })),
    lotChange(blend),
    put(tankTable, { ...tank, lotIds: [...tank.lotIds, blend.id], nextBlend: number + 1 }),
  ];
}
