import { Dexie, type Table } from "dexie";
import type { Storage } from "@/lib/sync/client/storage";
import type { Policy } from "../../identity/schemas";
import type { Holder, OfflineTry, PublicKey } from "../schemas";

export interface WrappedKey extends PublicKey {
  iv: Uint8Array<ArrayBuffer>;
  wrapped: ArrayBuffer;
}

/** A person who can log in or sign on this tablet without the server. */
export interface KeyHolder extends Holder {
  id: string;
  salt: Uint8Array<ArrayBuffer>;
  rounds: number;
  keys: WrappedKey[];
  /** When the server last called the keys good, by this tablet's clock. */
  contactMs: number;
  wrongTries: number;
  /** Whether the password has opened a key since that contact. */
  wasOpened?: boolean;
}

/** Marks the commands of whoever is logged in. Scripts can use it, but never read it. */
export interface ActiveKey {
  id: string;
  author: string;
  key: CryptoKey;
}

export type Keyring = Dexie & {
  holders: Table<KeyHolder, string>;
  active: Table<ActiveKey, "active">;
  tries: Table<OfflineTry, string>;
  policy: Table<Policy, "policy">;
};

const keyrings = new WeakMap<Storage, Keyring>();

/** A database of its own, so that no export or reset of the tablet's work touches a key. */
export function keyringOf(storage: Storage): Keyring {
  let keyring = keyrings.get(storage);
  if (!keyring) {
    keyring = new Dexie(`${storage.name}-keys`, {
      chromeTransactionDurability: "strict",
    }) as Keyring;
    keyring.version(1).stores({ holders: "id", active: "", tries: "id, time", policy: "" });
    keyrings.set(storage, keyring);
  }
  return keyring;
}
