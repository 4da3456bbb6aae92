import { spanishOutcomeMessages } from "@/lib/features/messages-es";
import { mergeMessages } from "@/lib/kernel/messages";

export const spanishMessages = mergeMessages([spanishOutcomeMessages]);
