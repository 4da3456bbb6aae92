import type { Statement } from "@/lib/db/statement";
import type { GuardedRecord, SlotRule } from "./slot-rule";

/**
 * A place where signatures can be required. Every command is one by itself. A feature declares one
 * to have its command always signed, or to let a plant guard it record by record.
 */
export interface GuardPoint {
  types: readonly string[];
  /** Its name, worded in `guardPoints.<action>`, where it is not simply the first of `types`. */
  action?: string;
  /**
   * Runs after the command's steps, and can read all that they keep. Each row has a `record`: a
   * code of `recordKind`, or null. With no rows, the point does not apply to this command.
   */
  records?: Statement;
  recordKind?: GuardedRecord;
  /** Each `record` is itself the code of the scenario to sign, so a plant sets no guard here. */
  namesScenario?: boolean;
  /** With these it is always signed: by them, unless the plant sets a scenario of its own. */
  slots?: readonly SlotRule[];
}
