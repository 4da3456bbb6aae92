import type { KeyPurpose, PublicKey } from "../schemas";
import type { WrappedKey } from "./keyring";
import { toBase64 } from "./prove";

/** What OWASP's password storage guide asks of PBKDF2 with SHA-256. */
export const wrappingRounds = 600_000;

const curve = { name: "ECDSA", namedCurve: "P-256" };

export function randomBytes(count: number): Uint8Array<ArrayBuffer> {
  return crypto.getRandomValues(new Uint8Array(count));
}

export async function makeKey(
  purpose: KeyPurpose,
  { isWrappable }: { isWrappable: boolean },
): Promise<{ open: PublicKey; secret: CryptoKey }> {
  const pair = await crypto.subtle.generateKey(curve, isWrappable, ["sign", "verify"]);
  const publicKey = toBase64(await crypto.subtle.exportKey("spki", pair.publicKey));
  return { open: { id: crypto.randomUUID(), purpose, publicKey }, secret: pair.privateKey };
}

/** The slow step, so one serves both of a person's keys. */
export async function wrapperFrom(
  password: string,
  { salt, rounds }: { salt: Uint8Array<ArrayBuffer>; rounds: number },
): Promise<CryptoKey> {
  const typed = new TextEncoder().encode(password.normalize("NFKC"));
  return crypto.subtle.deriveKey(
    { name: "PBKDF2", hash: "SHA-256", salt, iterations: rounds },
    await crypto.subtle.importKey("raw", typed, "PBKDF2", false, ["deriveKey"]),
    { name: "AES-GCM", length: 256 },
    false,
    ["wrapKey", "unwrapKey"],
  );
}

export async function wrap(
  wrapper: CryptoKey,
  { open, secret }: { open: PublicKey; secret: CryptoKey },
): Promise<WrappedKey> {
  const iv = randomBytes(12);
  const wrapped = await crypto.subtle.wrapKey("pkcs8", secret, wrapper, { name: "AES-GCM", iv });
  return { ...open, iv, wrapped };
}

/** Undefined if the wrapper came from another password. */
export function unwrap(
  wrapper: CryptoKey,
  { iv, wrapped }: WrappedKey,
): Promise<CryptoKey | undefined> {
  return crypto.subtle
    .unwrapKey("pkcs8", wrapped, wrapper, { name: "AES-GCM", iv }, curve, false, ["sign"])
    .catch(() => undefined);
}
