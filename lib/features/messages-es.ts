import { mergeMessages } from "@/lib/kernel/messages";

export const spanishOutcomeMessages = mergeMessages([]);
