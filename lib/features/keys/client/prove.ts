import type { Proof } from "@/lib/sync/authorship";
import type { Storage } from "@/lib/sync/client/storage";
import { keyringOf } from "./keyring";

export function toBase64(bytes: ArrayBuffer): string {
  return btoa(String.fromCharCode(...new Uint8Array(bytes)));
}

export async function signText(id: string, key: CryptoKey, text: string): Promise<Proof> {
  const bytes = new TextEncoder().encode(text);
  const signature = await crypto.subtle.sign({ name: "ECDSA", hash: "SHA-256" }, key, bytes);
  return { key: id, signature: toBase64(signature) };
}

/** Gives no proof unless the author is the one logged in, with a key. */
export async function proveCommand(
  storage: Storage,
  author: string,
  text: string,
): Promise<Proof | undefined> {
  // Work is saved even if the key cannot be read.
  const active = await keyringOf(storage)
    .active.get("active")
    .catch(() => undefined);
  return active?.author === author ? signText(active.id, active.key, text) : undefined;
}

/** At logout and at the idle lock. */
export function dropActiveKey(storage: Storage): Promise<void> {
  return keyringOf(storage).active.clear();
}
