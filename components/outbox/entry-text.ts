import type { OutboxEntry } from "@/lib/sync/client/storage";
import { useWording } from "../data/wording";

/** What an outbox entry did, in the operator's words. */
export function useEntryText(): (entry: OutboxEntry) => string {
  const wording = useWording();
  return ({ type, summary }) => wording.text(`outbox.${type}`, summary);
}
