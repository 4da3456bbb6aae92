import { z } from "zod";
import { idSchema, textSchema } from "@/lib/kernel/names";

export const reverseInput = z.strictObject({ command: idSchema, reason: textSchema });

export const reversibleTypes = [
  "lot.receive",
  "lot.start",
  "lot.associate",
  "lot.disassociate",
  "lot.move",
  "lot.hold",
  "lot.release",
  "lot.split",
  "lot.merge",
  "lot.adjust",
  "lot.scrap",
  "lot.ship",
  "lot.return",
  "lot.terminate",
  "run.record",
  "run.update",
  "run.end",
] as const;

/** An applied production command, as `GET /api/commands` gives it. */
export interface ProductionCommand {
  id: string;
  type: string;
  who: string;
  when: string;
  reason: string | null;
  output: Record<string, unknown>;
  /** What it did, in words. */
  message: string;
  reversedBy: { id: string; who: string; when: string; reason: string } | null;
  /** Whether the caller has the right to reverse it. Later work may still stand in the way. */
  mayReverse: boolean;
}
