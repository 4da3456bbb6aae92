import { fold, nameSchema } from "@/lib/kernel/names";
import type { View, Viewed } from "@/lib/sync/replica";
import { lotTable } from "../lots/replica";
import type { Lot } from "../lots/schemas";
import { materialTable, type MaterialRow } from "../materials/replica";
import { decode, type Decoded } from "./decoding/decode";
import type { Meaning } from "./decoding/meaning";
import { toGtin14 } from "./gs1/check-digit";
import { gtinTable, setupFrom, setupTable, type GtinRow, type ScanSetup } from "./replica";

export const setupIn = async (view: View): Promise<ScanSetup> =>
  setupFrom(await view.all(setupTable));

export const decodeIn = async (view: View, scan: string): Promise<Decoded> =>
  decode(scan, await setupIn(view));

/** The material that a scan names, by its code or by one of its GTINs. */
export async function itemOf(
  view: View,
  { gtin, material: code }: Meaning,
): Promise<{ material?: MaterialRow; item?: GtinRow }> {
  const [byCode] = code ? await view.find(materialTable, "code", fold(code)) : [];
  if (byCode) return { material: byCode };
  const number = gtin ?? toGtin14(code ?? "");
  const item = number ? await view.get(gtinTable, number) : undefined;
  return item?.enabled ? { material: await view.get(materialTable, item.material), item } : {};
}

/** Finds the lots whose name, or whose supplier number, is this text. */
export type FindLots = (by: "name" | "number", text: string) => Promise<Viewed<Lot>[]>;

async function lotsCalled(
  find: FindLots,
  text: string | undefined,
  material?: string,
): Promise<Viewed<Lot>[]> {
  if (!text) return [];
  const ofMaterial = (lots: Lot[]): Lot[] =>
    lots.filter((lot) => !material || lot.material === material);
  const named = ofMaterial(await find("name", text));
  return named.length > 0 ? named : ofMaterial(await find("number", text));
}

async function lotsMeant(view: View, find: FindLots, meaning: Meaning): Promise<Viewed<Lot>[]> {
  const material = (await itemOf(view, meaning)).material?.code;
  const lots = await lotsCalled(find, meaning.lot, material);
  const serials = await lotsCalled(
    find,
    meaning.serial,
    material ?? lots[0]?.material ?? undefined,
  );
  const pallets = await lotsCalled(find, meaning.sscc);
  // A serial's label names its lot too, and means the one unit.
  const inLot = serials.filter(({ parentId }) => lots.some(({ id }) => id === parentId));
  return inLot.length > 0 ? inLot : [...lots, ...serials, ...pallets];
}

/**
 * The lots that a scan can mean: one called by the whole text, or else those that its fields name.
 * A reading with a separator put back is only a guess, so it finds nothing.
 */
export async function lotsForScan(
  view: View,
  scan: string,
  find: FindLots = (by, text) => view.find(lotTable, by, fold(text)),
): Promise<Viewed<Lot>[]> {
  const whole = await lotsCalled(find, scan.trim());
  if (whole.length > 0) return whole;
  const { text, raw, meanings } = await decodeIn(view, scan);
  const lots = text === raw ? [] : await lotsCalled(find, text.trim());
  if (lots.length > 0) return lots;
  for (const meaning of meanings) {
    if (meaning.source !== "mended") lots.push(...(await lotsMeant(view, find, meaning)));
  }
  return [...new Map(lots.map((lot) => [lot.id, lot])).values()];
}

/** The name that a scan most likely gives its lot, for one that cannot be looked up. */
export async function nameInScan(view: View, scan: string): Promise<string | undefined> {
  const { text, meanings } = await decodeIn(view, scan);
  const meaning = meanings.find(({ source }) => source !== "mended");
  return nameSchema.safeParse(
    meaning ? (meaning.serial ?? meaning.lot ?? meaning.sscc) : text.trim(),
  ).data;
}
