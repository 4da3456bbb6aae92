import { createPublicKey, verify, type KeyObject } from "node:crypto";
import type { Queries } from "@/lib/db/database";
import { idSchema } from "@/lib/kernel/names";
import type { Proof } from "@/lib/sync/authorship";
import type { KeyPurpose, KeyState } from "./schemas";
import findKeys from "./sql/find-keys.sql";

/** Web Crypto writes a signature's two numbers side by side, not in DER. */
const dsaEncoding = "ieee-p1363";

function parsed(publicKey: string): KeyObject | undefined {
  try {
    const key = createPublicKey({
      key: Buffer.from(publicKey, "base64"),
      format: "der",
      type: "spki",
    });
    return key.asymmetricKeyDetails?.namedCurve === "prime256v1" ? key : undefined;
  } catch {
    return undefined;
  }
}

export function isPublicKey(publicKey: string): boolean {
  return parsed(publicKey) !== undefined;
}

/** Whether the key made this signature over this text. It says nothing of whose key it is. */
export function isSignedBy(publicKey: string, text: string, signature: string): boolean {
  const key = parsed(publicKey);
  const bytes = Buffer.from(signature, "base64");
  return !!key && verify("sha256", Buffer.from(text), { key, dsaEncoding }, bytes);
}

export interface SignedClaim {
  text: string;
  proof: Proof;
  account: string;
  device: string;
  purpose: KeyPurpose;
}

interface StoredKey {
  id: string;
  account_id: string;
  device_id: string;
  purpose: KeyPurpose;
  public_key: string;
  state: KeyState;
  login: string;
}

/** For each claim, the key that signed it, if that is the named person's on the named tablet. */
export async function findSigningKeys(
  queries: Queries,
  claims: readonly SignedClaim[],
): Promise<(StoredKey | undefined)[]> {
  const named = new Set(claims.map(({ proof }) => proof.key));
  const ids = [...named].filter((id) => idSchema.safeParse(id).success);
  const stored = await queries.rows<StoredKey>(findKeys, { ids });
  const byId = new Map(stored.map((key) => [key.id, { key, usable: parsed(key.public_key) }]));

  return Promise.all(
    claims.map(async ({ text, proof, account, device, purpose }) => {
      const { key, usable } = byId.get(proof.key) ?? {};
      const fits =
        key?.account_id === account && key.device_id === device && key.purpose === purpose;
      return fits && usable && (await verifyOffThread(usable, text, proof)) ? key : undefined;
    }),
  );
}

/** A tablet that drains its outbox sends thousands, which would otherwise hold up other requests. */
function verifyOffThread(key: KeyObject, text: string, { signature }: Proof): Promise<boolean> {
  const bytes = Buffer.from(signature, "base64");
  return new Promise((resolve) => {
    verify("sha256", Buffer.from(text), { key, dsaEncoding }, bytes, (error, isRight) =>
      resolve(!error && isRight),
    );
  });
}
