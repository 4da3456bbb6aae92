import { outcomeMessages } from "@/lib/features/messages";
import { createWording, mergeMessages, type Messages, type Wording } from "@/lib/kernel/messages";

const english = createWording("en", outcomeMessages);

export function wordingFor(): Wording {
  return english;
}

/** The built-in words, with those of a plant's own commands. */
export function wordingWith(ownMessages: readonly Messages[]): () => Wording {
  const wording = createWording("en", mergeMessages([outcomeMessages, ...ownMessages]));
  return () => wording;
}
