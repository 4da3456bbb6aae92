import { fold } from "@/lib/kernel/names";
import type { Operation } from "../operations/replica";

const prefix = "unchecked:";

/** Stands in for the id of a lot that a tablet knows by name alone. It is never sent. */
export function standInId(name: string): string {
  return prefix + fold(name);
}

export function isStandIn(id: string): boolean {
  return id.startsWith(prefix);
}

export function takesUnknownLots({ onlineOnly, knownLotsOnly }: Operation): boolean {
  return !onlineOnly && !knownLotsOnly;
}
