import type { Command, Lock, LockClaim } from "@/lib/engine/define";
import { defineExtension, type Extension } from "@/lib/engine/extension";
import {
  configured,
  constant,
  execute,
  fetch,
  fetchOne,
  makeIds,
  type Constant,
  type Steps,
} from "@/lib/engine/steps";
import { raiseAlert } from "../alerts/raise";
import type { GuardPoint } from "../guard-point";
import { coveredColumns, openHolds } from "../holds/steps";
import anyOpen from "./sql/any-open.sql";
import closeGate from "./sql/close-gate.sql";
import insertHolds from "./sql/insert-holds.sql";
import insertRecalled from "./sql/insert-recalled.sql";
import newlyRecalled from "./sql/newly-recalled.sql";
import planHolds from "./sql/plan-holds.sql";
import shareGate from "./sql/share-gate.sql";
import sumUpCaught from "./sql/sum-up-caught.sql";
import takenFromRecall from "./sql/taken-from-recall.sql";

/**
 * Locks on lots cannot stop work on a lot that does not exist yet, or an import, which takes none.
 * So a transaction that may link or add stock shares this gate, and opening or closing a recall has
 * it alone: each such transaction is either seen by the recall, or sees it.
 */
export const gateAlone: Lock = { statement: closeGate, rank: 1 };
export const gateShared: Lock = { statement: shareGate, rank: 2 };

export function claim(lock: Lock): LockClaim {
  return { lock, keys: ["recall"] };
}

export const caughtColumns = {
  recall_id: "uuid",
  lot_id: "uuid",
  is_new: "boolean",
  needs_hold: "boolean",
} as const;

/** Lists and holds the lots of `:caught`, and keeps the holds as `:recall_holds`. */
export const holdCaught: Steps = configured({ onlyIf: "caught" }, [
  execute(insertRecalled),
  makeIds("caught_ids", "caught"),
  fetch("recall_holds", planHolds, { ...coveredColumns, recall_id: "uuid" }),
  execute(insertHolds),
  openHolds("recall_holds"),
]);

function standingHold(types: Extension["types"], reversed_activity: string | Constant): Extension {
  return defineExtension({
    types,
    locks: () => [claim(gateShared)],
    // The last phase, so that it sees what other extensions did, such as a blend.
    steps: configured({ phase: "timers" }, [
      fetchOne("recall_watch", anyOpen, { is_open: "boolean" }),
      fetch("caught", newlyRecalled, caughtColumns, {
        with: { reversed_activity },
        onlyIf: "recall_watch.is_open",
      }),
      holdCaught,
      fetchOne("news", sumUpCaught, { numbers: "text", facts: "jsonb" }, { onlyIf: "caught" }),
      raiseAlert(
        { kind: "recall-grew", topic: "quality", subject: "news.numbers", facts: "news.facts" },
        { onlyIf: "caught" },
      ),
    ]),
  });
}

/** Besides `command.reverse`, those that can take a link back. */
const unlinking = ["run.update", "run.end", "run.cancel", "run.correct", "lot.remove-part"];

/** Besides `command.reverse`, every command that can add a link or stock. */
const watchedTypes = [
  ...unlinking,
  ...["run.record", "run.begin", "links.import", "lot.receive", "lot.split", "lot.merge"],
  ...["lot.move", "lot.associate", "lot.disassociate", "lot.adjust", "lot.return", "lot.start"],
];

/** A plant's own command is watched too, if it writes links. */
function isWatched({ type, steps }: Command): boolean {
  const linking = steps.some(
    (step) => "statement" in step && /into\s+links\b/i.test(step.statement.text),
  );
  return linking || watchedTypes.includes(type);
}

export const standingHolds = [
  standingHold(isWatched, constant(null)),
  standingHold(["command.reverse"], "reversed.activity_id"),
];

export const unlinkingGuard: GuardPoint = {
  types: ["command.reverse", ...unlinking],
  action: "recall.unlink",
  records: takenFromRecall,
  slots: [{ role: "quality", meaning: "Approved", needsComment: true }],
};
