import { createHash, randomBytes, randomInt, scrypt, timingSafeEqual } from "node:crypto";
import { plainAlphabet } from "@/lib/kernel/device";

/** One of the equally strong settings that OWASP's password storage guide lists: 32 MiB a hash. */
const cost = { N: 2 ** 15, r: 8, p: 3 };
const keyBytes = 32;

/** The cost is stored with each hash, so it can be raised without locking anyone out. */
export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(16);
  const key = await derive(password, salt, cost);
  return ["scrypt", cost.N, cost.r, cost.p, salt.toString("base64"), key.toString("base64")].join(
    "$",
  );
}

/** Takes as long without a hash as with one, so timing does not reveal which logins exist. */
export async function verifyPassword(password: string, hash: string | undefined): Promise<boolean> {
  if (hash === undefined) return hashPassword(password).then(() => false);
  const [, N, r, p, salt = "", key = ""] = hash.split("$");
  const used = { N: Number(N), r: Number(r), p: Number(p) };
  const derived = await derive(password, Buffer.from(salt, "base64"), used);
  return timingSafeEqual(derived, Buffer.from(key, "base64"));
}

function derive(password: string, salt: Buffer, options: typeof cost): Promise<Buffer> {
  const maxmem = 256 * options.N * options.r;
  return new Promise((resolve, reject) => {
    // Keyboards differ in how they compose accents.
    scrypt(password.normalize("NFKC"), salt, keyBytes, { ...options, maxmem }, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

export function newToken(): string {
  return randomBytes(32).toString("base64url");
}

/** Short enough to copy by hand, such as `K7QD-2MXA-P9RW`: 59 bits. */
export function newResetCode(): string {
  const group = (): string =>
    Array.from({ length: 4 }, () => plainAlphabet[randomInt(plainAlphabet.length)]).join("");
  return [group(), group(), group()].join("-");
}

export function hashResetCode(code: string): string {
  return hashToken(code.toUpperCase().replace(/[\s-]/g, ""));
}

/** A token is random and long, so a fast hash is enough. */
export function hashToken(token: string): string {
  return createHash("sha256").update(token).digest("base64url");
}
