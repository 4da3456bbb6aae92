/** Who signs, and what their signature means. It names one of `role`, `user` and `right`. */
export interface SlotRule {
  role?: string;
  /** A user ID. */
  user?: string;
  right?: string;
  meaning: string;
  /** Lower ranks sign first. 1 by default. */
  rank?: number;
  needsComment?: boolean;
  /** Nobody who entered the data can fill it. */
  excludesAuthors?: boolean;
}

export type GuardedRecord = "material" | "operation" | "workflow" | "bill" | "instruction";
