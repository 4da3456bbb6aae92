import type { z } from "zod";
import { deviceHeader } from "@/lib/kernel/device";
import { passHeader, restoredStatus } from "../protocol";
import { syncState, type Storage } from "./storage";

export type Fetch = (path: string, init: RequestInit) => Promise<Response>;

/** Why an exchange gave no answer. None of them says anything about a command. */
export class NoAnswer extends Error {
  constructor(readonly reason: "unreachable" | "rejected" | "login" | "too-large" | "restored") {
    super(reason);
  }
}

export const timeoutMs = 30_000;

/** Only a reply in the protocol's own shape counts: a Wi-Fi login page has status 200 too. */
export async function exchange<Reply>(
  storage: Storage,
  fetch: Fetch,
  path: string,
  schema: z.ZodType<Reply>,
  body?: unknown,
): Promise<Reply> {
  const { credential, pass } = await syncState(storage);
  const headers = { [deviceHeader]: credential, ...(pass && { [passHeader]: pass }) };
  const sending = body !== undefined && {
    method: "POST",
    headers: { ...headers, "content-type": "application/json" },
    body: JSON.stringify(body),
  };
  const response = await fetch(path, {
    headers,
    ...sending,
    signal: AbortSignal.timeout(timeoutMs),
  }).catch(() => undefined);
  if (response?.status === 401) throw new NoAnswer("login");
  if (response?.status === 413) throw new NoAnswer("too-large");
  if (response?.status === restoredStatus) throw new NoAnswer("restored");
  if (response?.ok === false) throw new NoAnswer("rejected");
  const reply = response && schema.safeParse(await response.json().catch(() => null));
  if (!reply?.success) throw new NoAnswer("unreachable");
  return reply.data;
}
