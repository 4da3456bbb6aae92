import type { RunLine } from "@/lib/features/corrections/schemas";
import type { Quantity } from "@/lib/kernel/quantity";

export interface Edit {
  line: RunLine;
  quantity?: Quantity;
  name?: string;
}

/** The edited lines by `keyOf`. An added input is a line that was recorded as nothing. */
export type Draft = Record<string, Edit>;

export function keyOf({ role, lot, slot, into }: RunLine): string {
  return [role, lot, slot, into].join("\n");
}

/** The server works such a line out from the slots that it is linked to. */
export function follows(line: RunLine, lines: readonly RunLine[]): boolean {
  const isDerived = line.source === "link" || line.source === "combine";
  return isDerived && lines.every((other) => other === line || other.slot !== line.slot);
}

export function changesOf(draft: Draft): { inputs: object[]; outputs: object[] } {
  const sent = (role: RunLine["role"]): object[] =>
    Object.values(draft)
      .filter(({ line }) => line.role === role)
      .map(({ line: { lot, slot, into }, quantity, name }) => ({
        lot,
        slot: slot ?? undefined,
        into: into ?? undefined,
        quantity,
        name,
      }));
  return { inputs: sent("input"), outputs: sent("output") };
}
