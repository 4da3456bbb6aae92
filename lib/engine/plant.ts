import type { Database } from "@/lib/db/database";
import type { Messages, Wording } from "@/lib/kernel/messages";
import type { Engine } from "./engine";

/** An open plant: what routes, subcommands and background jobs work with. */
export interface Plant {
  database: Database;
  engine: Engine;
  /** The data folder, for keys and local files. */
  folder: string;
  /** Every right that a role can grant. */
  rights: readonly string[];
  /** The plant's own, by language tag. */
  translations: Readonly<Record<string, Messages>>;
  /** The rights of each built-in role. */
  builtInRights: Readonly<Record<string, readonly string[]>>;
  /** In the nearest language to those asked for, best first; English by default. */
  wording(languages?: readonly string[]): Wording;
  /** Calls back after any server commits a command. Calls can be merged or missed. */
  onChange(listener: () => void): () => void;
  close(): Promise<void>;
}
