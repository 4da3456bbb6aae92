import { outcomeMessages } from "@/lib/features/messages";
import { createWording, type Wording } from "@/lib/kernel/messages";

const english = createWording("en", outcomeMessages);

export function wordingFor(): Wording {
  return english;
}
