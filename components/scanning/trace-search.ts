import { splitSymbology } from "@/lib/features/barcodes/gs1/parse";
import { decodeIn, itemOf, lotsForScan, type FindLots } from "@/lib/features/barcodes/lookup";
import type { LotSearch } from "@/lib/features/genealogy/schemas";
import type { Meaning, ScanError } from "@/lib/features/barcodes/decoding/meaning";
import { view } from "../data/tablet";
import { findOnServer } from "./find-on-server";

/** In a recall, a lot's name must not hide other lots whose supplier number reads the same. */
const findByEither: FindLots = async (_, text) => {
  const found = await Promise.all([findOnServer("name", text), findOnServer("number", text)]);
  return [...new Map(found.flat().map((lot) => [lot.id, lot])).values()];
};

/** Left to the trace itself, which asks if several lots fit and says so if none does. */
export async function searchForMeaning(meaning: Meaning): Promise<LotSearch | ScanError> {
  const lot = meaning.lot ?? meaning.serial ?? meaning.sscc;
  const { material } = await itemOf(view, meaning);
  if (!lot) return { code: "barcode.no-lot", values: {} };
  return { lot: [lot], material: lot === meaning.sscc ? undefined : material?.code };
}

/** What to trace for a scanned or typed code, or the readings to choose from, or why there is none. */
export async function searchForScan(scan: string): Promise<LotSearch | Meaning[] | ScanError> {
  const plain = { lot: [splitSymbology(scan).data] };
  const { meanings, error } = await decodeIn(view, scan);
  const [only] = meanings;
  if (!only && !error) return plain;

  // The trace itself says so if the server cannot be reached.
  const lots = await lotsForScan(view, scan, findByEither).catch(() => []);
  if (lots.length === 1) return { lot: lots.map(({ name }) => name), by: "name" };
  const isCalledSo = lots.some(({ number }) => number?.toLowerCase() === scan.toLowerCase());
  if (isCalledSo) return plain;
  if (!only) return error ?? plain;
  if (error || meanings.length > 1) return meanings;
  return searchForMeaning(only);
}
