import type { Statement } from "@/lib/db/statement";
import type { Command, Lock } from "@/lib/engine/define";
import type { Extension } from "@/lib/engine/extension";
import type { Plant } from "@/lib/engine/plant";
import type { Route } from "@/lib/http/route";
import type { BuiltInRole } from "@/lib/kernel/actor";
import type { Feed } from "@/lib/sync/server/feed";
import type { GuardPoint } from "./guard-point";
import type { History } from "./history";
import type { CheckProofs } from "@/lib/sync/server/gate";

/** Background work. Every server runs it, so it must claim its rows in the database. */
export interface Job {
  name: string;
  everyMs: number;
  /** Once more when the server stops, after its last request. */
  runsAtStop?: boolean;
  /** `stopping` fires when the server is asked to stop, which waits for the run. */
  run(plant: Plant, stopping?: AbortSignal): Promise<void>;
}

/** All that one subject adds to the server. */
export interface Feature {
  /** Tables and indexes, oldest first. A released one is never edited. */
  migrations?: readonly Statement[];
  /** Functions in the schema `fn`, installed afresh with the commands. */
  routines?: readonly Statement[];
  /** Each right, and the built-in roles that hold it besides `admin`. */
  rights?: Record<string, readonly BuiltInRole[]>;
  locks?: readonly Lock[];
  commands?: readonly Command[];
  extensions?: readonly Extension[];
  /** Where its commands are always signed, or can be guarded record by record. */
  guardPoints?: readonly GuardPoint[];
  routes?: readonly Route[];
  feeds?: readonly Feed[];
  /** Verifies who entered a tablet's commands. One feature has it. */
  checkProofs?: CheckProofs;
  jobs?: readonly Job[];
  history?: History;
}
