import type { Prove } from "../authorship";
import type { AnyTable, Predictor } from "../replica";
import type { Storage } from "./storage";

/** A tablet's storage, with what it needs to know about the rows and commands in it. */
export interface Tablet {
  storage: Storage;
  tables: readonly AnyTable[];
  predictors: readonly Predictor[];
  /** Lets the server check who entered a command, whoever is logged in when it syncs. */
  prove?: Prove;
  /** Pushes and pulls now, or rejects. Work that needs the server is refused without it. */
  reachServer?(): Promise<void>;
  /** Stand in for the system's clock and random ids, so that a simulation can be repeated. */
  now?(): Date;
  newId?(): string;
}

export function nowOn(tablet: Tablet): Date {
  return tablet.now?.() ?? new Date();
}
