import type { Refusal } from "@/lib/kernel/errors";
import type { Wording } from "@/lib/kernel/messages";

export interface StoredOutcome {
  output: unknown;
  refusal: Refusal | null;
  /** The text of an error that no step declared. */
  error: string | null;
}

export function outcomeText(type: string, outcome: StoredOutcome, wording: Wording): string {
  if (outcome.error !== null) return wording.text("errors.log.failed", { reason: outcome.error });
  if (outcome.refusal) return wording.refusal(outcome.refusal).message;
  return wording.success(type, outcome.output);
}
