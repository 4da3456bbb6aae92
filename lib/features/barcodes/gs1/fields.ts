import { identifiers } from "./identifiers";
import { valueFault } from "./parts";
import type { Gs1Fault, Gs1Field } from "./reading";

/** What is wrong with a field, if anything. A label that names two lots is refused, not guessed at. */
export function fieldFault(
  { ai, value }: Gs1Field,
  earlier: readonly Gs1Field[] = [],
): Gs1Fault | undefined {
  const parts = identifiers.get(ai);
  if (!parts) return { kind: "unknown-identifier", ai };
  const kind = valueFault(parts, value);
  if (kind) return { kind, ai };
  const first = earlier.find((field) => field.ai === ai);
  return first && first.value !== value ? { kind: "repeated", ai } : undefined;
}
