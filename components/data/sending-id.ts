import { ApiError } from "./api";

const unanswered = new Map<string, string>();

/**
 * Runs `send` with a new id or, if the same content got no answer last time, with that time's, so
 * that trying again cannot apply it twice.
 */
export async function withSendingId<Reply>(
  content: unknown,
  send: (id: string) => Promise<Reply>,
): Promise<Reply> {
  const key = JSON.stringify(content);
  const id = unanswered.get(key) ?? crypto.randomUUID();
  unanswered.set(key, id);
  try {
    const reply = await send(id);
    unanswered.delete(key);
    return reply;
  } catch (error) {
    // A refusal is that id's answer for good.
    if (error instanceof ApiError && error.status === 422) unanswered.delete(key);
    throw error;
  }
}
