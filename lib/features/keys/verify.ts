import { createPublicKey, verify, type KeyObject } from "node:crypto";
import type { Plant } from "@/lib/engine/plant";
import { idSchema } from "@/lib/kernel/names";
import type { Proof } from "@/lib/sync/authorship";
import { sendAlert } from "../alerts/raise";
import type { KeyPurpose, KeyState } from "./schemas";
import findKeys from "./sql/find-keys.sql";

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
  // Web Crypto writes the two numbers side by side, not in DER.
  return !!key && verify("sha256", Buffer.from(text), { key, dsaEncoding: "ieee-p1363" }, bytes);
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

/** The state, now, of the key behind each claim. Use of a revoked one raises an alert. */
export async function verifySigned(
  plant: Plant,
  claims: readonly SignedClaim[],
): Promise<KeyState[]> {
  const named = new Set(claims.map(({ proof }) => proof.key));
  const ids = [...named].filter((id) => idSchema.safeParse(id).success);
  const stored = await plant.database.rows<StoredKey>(findKeys, { ids });
  const byId = new Map(stored.map((key) => [key.id, { ...key, parsed: parsed(key.public_key) }]));

  const signers = await Promise.all(
    claims.map(async ({ text, proof, account, device, purpose }) => {
      const key = byId.get(proof.key);
      const fits =
        key?.account_id === account && key.device_id === device && key.purpose === purpose;
      return fits && key.parsed && (await verifyOffThread(key.parsed, text, proof.signature))
        ? key
        : undefined;
    }),
  );
  const misused = signers.flatMap((key) => (key?.state === "revoked" ? [key.login] : []));
  for (const subject of new Set(misused)) {
    const facts = { credential: "key" };
    await sendAlert(plant, { kind: "revoked-credential", topic: "security", subject, facts });
  }
  return signers.map((key) => key?.state ?? "unknown");
}

/** A tablet that drains its outbox sends thousands, which would otherwise hold up other requests. */
function verifyOffThread(key: KeyObject, text: string, signature: string): Promise<boolean> {
  return new Promise((resolve) => {
    const bytes = Buffer.from(signature, "base64");
    verify(
      "sha256",
      Buffer.from(text),
      { key, dsaEncoding: "ieee-p1363" },
      bytes,
      (error, isRight) => resolve(!error && isRight),
    );
  });
}
