import { fold } from "@/lib/kernel/names";
import { Refused, type View } from "@/lib/sync/replica";
import { lotNamed } from "../lots/predict";
import type { Lot } from "../lots/schemas";
import type { RunRow } from "./replica";

export type NameHolder = Pick<Lot, "id" | "name" | "material" | "isContainer" | "isSerial">;

/** The lot that has this name: one in stock, or one that the run has emptied. */
export async function holderOf(
  view: View,
  run: RunRow,
  name: string,
): Promise<NameHolder | undefined> {
  const emptied = run.uses.find((use) => use.role === "input" && fold(use.name) === fold(name));
  return (await lotNamed(view, name)) ?? emptied;
}

/** Why a lot cannot take rework of this material. No scrapped lot is on a tablet to take scrap. */
export function reworkProblem(
  lot: NameHolder,
  material: string | null | undefined,
  isScrap: boolean,
): "lot.rework-material" | "lot.rework-refused" | undefined {
  if (lot.material !== material) return "lot.rework-material";
  return lot.isContainer || lot.isSerial || isScrap ? "lot.rework-refused" : undefined;
}

export async function checkRework(
  view: View,
  run: RunRow,
  { id, name, material }: Pick<Lot, "id" | "name" | "material">,
  isScrap: boolean,
): Promise<void> {
  const lot = await holderOf(view, run, name);
  if (lot?.id !== id) throw new Refused("lot.not-here", { name });
  const problem = reworkProblem(lot, material, isScrap);
  if (problem) throw new Refused(problem, { name, material });
}
