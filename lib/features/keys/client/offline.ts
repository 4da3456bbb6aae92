import type { Actor } from "@/lib/kernel/actor";
import { hourMs } from "@/lib/kernel/dates";
import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import { fold } from "@/lib/kernel/names";
import type { Proof } from "@/lib/sync/authorship";
import type { Storage } from "@/lib/sync/client/storage";
import type { Credentials } from "../../identity/schemas";
import type { KeyPurpose, OfflineTry } from "../schemas";
import { keyringOf, type KeyHolder, type Keyring, type WrappedKey } from "./keyring";
import { signText } from "./prove";
import { unwrap, wrapperFrom } from "./wrapping";

/** Lets someone in without the server. Their commands then carry their own key's mark. */
export async function logInOffline(storage: Storage, credentials: Credentials): Promise<Actor> {
  const keyring = keyringOf(storage);
  const policy = await keyring.policy.get("policy");
  if (!policy?.offlineLogin) throw new Problem("keys.login-off");
  const { holder, key, secret } = await openKey(keyring, credentials, { purpose: "login" });
  await keyring.active.put({ id: key.id, author: holder.id, key: secret }, "active");
  return holder.user;
}

/** Unwraps the signer's key with the password just typed, signs, and lets go of the key. */
export async function signOffline(
  storage: Storage,
  credentials: Credentials,
  { request, textFor }: { request?: string; textFor(signer: Actor): string | Promise<string> },
): Promise<{ signer: Actor; proof: Proof; publicKey: string }> {
  const keyring = keyringOf(storage);
  const policy = await keyring.policy.get("policy");
  if (!policy?.offlineSigning) throw new Problem("keys.signing-off");
  const attempt = { purpose: "signing", request } as const;
  const { holder, key, secret } = await openKey(keyring, credentials, attempt);
  const { obstacle, passwordExpiresAt } = holder.standing;
  if (obstacle) throw new Problem(obstacle);
  if (Date.parse(passwordExpiresAt ?? "") < Date.now()) {
    throw new Problem("signer.password-expired");
  }
  const proof = await signText(key.id, secret, await textFor(holder.user));
  return { signer: holder.user, proof, publicKey: key.publicKey };
}

/** Keeps, for the audit trail, a signing that failed for another cause than its ID or password. */
export async function noteRefusedSigning(
  storage: Storage,
  login: string,
  { request, refusal }: { request: string; refusal: string },
): Promise<void> {
  const keyring = keyringOf(storage);
  const holder = await findHolder(keyring, login);
  await addTry(keyring, holder, { purpose: "signing", cause: "refused", request, refusal });
}

type Attempt = Pick<OfflineTry, "purpose" | "request">;

async function openKey(
  keyring: Keyring,
  { login, password }: Credentials,
  attempt: Attempt,
): Promise<{ holder: KeyHolder; key: WrappedKey; secret: CryptoKey }> {
  const purpose = attempt.purpose === "login" ? "command" : "signature";
  const { holder, key, tryId } = await countTry(keyring, login, purpose, attempt);
  const secret = holder && key && (await unwrap(await wrapperFrom(password, holder), key));
  if (!secret) throw new Problem("login.wrong-offline");
  await keyring.transaction("rw", keyring.holders, keyring.tries, async () => {
    await keyring.tries.delete(tryId);
    await keyring.holders.put({ ...holder, wrongTries: 0, wasOpened: true });
  });
  return { holder, key, secret };
}

/** A try counts as wrong until it proves right, so closing the page does not win another. */
function countTry(
  keyring: Keyring,
  login: string,
  purpose: KeyPurpose,
  attempt: Attempt,
): Promise<{ holder?: KeyHolder; key?: WrappedKey; tryId: string }> {
  return keyring.transaction("rw", keyring.tables, async () => {
    const lastsMs = ((await keyring.policy.get("policy"))?.offlineHours ?? 0) * hourMs;
    const holder = await findHolder(keyring, login);
    const isLive = holder && Date.now() - holder.contactMs <= lastsMs;
    const key = isLive ? holder.keys.find((each) => each.purpose === purpose) : undefined;

    let cause: OfflineTry["cause"] = "no-key";
    if (holder && key) {
      const wrongTries = holder.wrongTries + 1;
      const isLast = wrongTries >= limits.offlinePasswordTries;
      cause = isLast ? "keys-deleted" : "wrong-password";
      await (isLast
        ? keyring.holders.delete(holder.id)
        : keyring.holders.put({ ...holder, wrongTries }));
    }
    return { holder, key, tryId: await addTry(keyring, holder, { ...attempt, cause }) };
  });
}

async function findHolder(keyring: Keyring, login: string): Promise<KeyHolder | undefined> {
  const typed = fold(login.trim());
  return (await keyring.holders.toArray()).find(({ user, badge }) =>
    [user.login, badge].some((name) => name && fold(name) === typed),
  );
}

/** What was typed is never kept, since it may be a password in the wrong field. */
async function addTry(
  keyring: Keyring,
  holder: KeyHolder | undefined,
  attempt: Omit<OfflineTry, "id" | "time">,
): Promise<string> {
  const id = crypto.randomUUID();
  const claimed = holder && { account: holder.id, login: holder.user.login };
  await keyring.tries.add({ ...attempt, ...claimed, id, time: new Date().toISOString() });
  return id;
}
