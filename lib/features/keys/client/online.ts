import type { Storage } from "@/lib/sync/client/storage";
import type { Credentials, Policy } from "../../identity/schemas";
import {
  triesPerCheckIn,
  wrappedPurposes,
  type CheckIn,
  type CheckInReply,
  type KeyState,
} from "../schemas";
import { keyringOf, type KeyHolder, type WrappedKey } from "./keyring";
import { makeKey, randomBytes, wrap, wrapperFrom, wrappingRounds } from "./wrapping";

/** Posts as the paired tablet, and throws unless the server agrees. */
export type Post = (path: string, body: unknown) => Promise<CheckInReply>;

/** Gives the person who is logged in at the server a key for their commands, if they have none. */
export async function ensureActiveKey(storage: Storage, post: Post, author: string): Promise<void> {
  const keyring = keyringOf(storage);
  if ((await keyring.active.get("active"))?.author === author) return;
  const { open, secret } = await makeKey("command", { isWrappable: false });
  const { holders } = await post("/api/keys/session", open);
  if (holders[0]?.user.id !== author) return;
  await keyring.active.put({ id: open.id, author, key: secret }, "active");
}

/** Makes new keys for someone whose password the server has just accepted. */
export async function renewKeys(
  storage: Storage,
  post: Post,
  { login, password }: Credentials,
  policy: Policy,
): Promise<void> {
  const made = await Promise.all(
    wrappedPurposes(policy).map((purpose) => makeKey(purpose, { isWrappable: true })),
  );
  if (made.length === 0) return;
  const recipe = { salt: randomBytes(16), rounds: wrappingRounds };
  const [reply, wrapper] = await Promise.all([
    post("/api/keys", { login, password, keys: made.map(({ open }) => open) }),
    wrapperFrom(password, recipe),
  ]);
  const keys = stillUsable(await Promise.all(made.map((key) => wrap(wrapper, key))), reply);
  const [holder] = reply.holders;
  const keyring = keyringOf(storage);
  await keyring.policy.put(reply.policy, "policy");
  if (!holder || keys.length === 0) return;
  const id = holder.user.id;
  await keyring.holders.put({
    ...holder,
    ...recipe,
    id,
    keys,
    contactMs: Date.now(),
    wrongTries: 0,
  });
}

/** For a browser that the server no longer knows as a tablet. Its failed tries wait for a pairing. */
export async function forgetKeys(storage: Storage): Promise<void> {
  const { holders, active, policy } = keyringOf(storage);
  await Promise.all([holders.clear(), active.clear(), policy.clear()]);
}

function stillUsable(keys: WrappedKey[], { policy, states }: CheckInReply): WrappedKey[] {
  const allowed = wrappedPurposes(policy);
  return keys.filter(({ id, purpose }) => states[id] === "good" && allowed.includes(purpose));
}

/**
 * Sends the failed tries, and deletes the keys that have ended or that the site no longer allows.
 * Gives the site's rules, and the state of the active key if there was one.
 */
export async function checkIn(
  storage: Storage,
  post: Post,
): Promise<{ policy: Policy; activeState: KeyState | undefined }> {
  const keyring = keyringOf(storage);
  const holders = await keyring.holders.toArray();
  const active = await keyring.active.get("active");
  const tries = await keyring.tries.orderBy("time").limit(triesPerCheckIn).toArray();
  const held = [...holders.flatMap(({ keys }) => keys), ...(active ? [active] : [])];
  const opened = holders.flatMap(({ keys, wasOpened }) => (wasOpened ? keys : []));
  const sent: CheckIn = {
    opened: opened.map(({ id }) => id),
    keys: held.map(({ id }) => id),
    tries,
    sentAt: new Date().toISOString(),
  };
  const reply = await post("/api/keys/check-in", sent);

  return keyring.transaction("rw", keyring.tables, async () => {
    await keyring.tries.bulkDelete(tries.map(({ id }) => id));
    await keyring.policy.put(reply.policy, "policy");
    // The reply says nothing of keys that were made while it was on its way.
    const wasSent = ({ id }: { id: string }): boolean => sent.keys.includes(id);
    for (const holder of await keyring.holders.toArray()) {
      if (!holder.keys.every(wasSent)) continue;
      const next = refreshed(holder, reply);
      await (next ? keyring.holders.put(next) : keyring.holders.delete(holder.id));
    }
    const current = await keyring.active.get("active");
    const activeState =
      current && wasSent(current) ? (reply.states[current.id] ?? "unknown") : undefined;
    if (activeState && activeState !== "good") await keyring.active.clear();
    return { policy: reply.policy, activeState };
  });
}

function refreshed(holder: KeyHolder, reply: CheckInReply): KeyHolder | undefined {
  const keys = stillUsable(holder.keys, reply);
  const news = reply.holders.find(({ user }) => user.id === holder.id);
  return news && keys.length > 0
    ? { ...holder, ...news, keys, contactMs: Date.now(), wasOpened: false }
    : undefined;
}
