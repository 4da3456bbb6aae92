import { lotNamed } from "@/lib/features/lots/predict";
import type { Lot } from "@/lib/features/lots/schemas";
import { limits } from "@/lib/kernel/limits";
import { view } from "../data/tablet";
import { findOnServer } from "../scanning/find-on-server";
import { lotsForCode } from "../scanning/lots-for-code";
import type { Entry } from "./job-draft";

export function entryOf(lot: Lot, isOnTablet = true): Entry {
  return { name: lot.name, lot, isOnTablet };
}

/** The lots that a code may mean. Undefined if the tablet has none and the server did not say. */
export async function entriesForCode(
  code: string,
  isOnline: boolean,
): Promise<Entry[] | undefined> {
  const here = await lotsForCode(view, code);
  if (here.length > 0) return here.map((lot) => entryOf(lot));
  if (!isOnline) return undefined;
  return lotsForCode(view, code, findOnServer).then(
    (lots) => lots.map((lot) => entryOf(lot, false)),
    () => undefined,
  );
}

/** A long list goes to the server in any case, so its names are not looked up. */
export async function entriesForNames(names: readonly string[]): Promise<Entry[]> {
  if (names.length > limits.smallSetRows) return names.map((name) => ({ name }));
  return Promise.all(
    names.map(async (name) => {
      const lot = await lotNamed(view, name);
      return lot ? entryOf(lot) : { name };
    }),
  );
}
