import type { Actor } from "@/lib/kernel/actor";
import type { Tablet } from "@/lib/sync/client/tablet";
import type { Copy } from "./copy";
import type { Dice } from "./dice";
import type { Server } from "./server";

/** The real sync client on an in-memory IndexedDB, in someone's hands. */
export interface Station {
  name: string;
  tablet: Tablet;
  person: Actor;
  cookie: string;
  clockErrorMs: number;
  /** It dies at this many more writes to its storage, and what has not committed by then is lost. */
  writesLeft: number;
}

export interface Work {
  type: string;
  input: unknown;
}

/** One run's tablets, and what its people did and were told. The checks trust nothing else. */
export interface World {
  server: Server;
  dice: Dice;
  stations: Station[];
  /** What tablets called saved, by id. */
  saved: Map<string, Work & { station: Station; replaces?: string }>;
  /** The inputs that the supervisor has put in place of each item's own. */
  edits: { item: string; input: unknown }[];
  discarded: Set<string>;
  /** What a tablet has shown as replaced or discarded. */
  closed: Set<string>;
  /** What the supervisor has chosen to apply. */
  approved: Set<string>;
  /** Answers that no fault explains. */
  errors: string[];
  backup?: Copy;
  /** The backup lacks a key or a pairing. */
  isBackupMissingKeys: boolean;
  /** Requests that are still on their way, which their tablets gave up on. */
  delayed: (() => Promise<unknown>)[];
  /** Puts a line in the run's journal. */
  trace(line: string): void;
  /** Counts an event, and puts it in the run's journal. */
  note(event: string, detail?: string): void;
}
