import { useRef } from "react";

/** Runs `send` with a new id or, if the same content got no answer last time, with that time's. */
export function useSendingId(): <Reply>(
  content: unknown,
  send: (id: string) => Promise<Reply>,
) => Promise<Reply> {
  const unanswered = useRef(new Map<string, string>());
  return async (content, send) => {
    const key = JSON.stringify(content);
    const id = unanswered.current.get(key) ?? crypto.randomUUID();
    unanswered.current.set(key, id);
    const reply = await send(id);
    unanswered.current.delete(key);
    return reply;
  };
}
