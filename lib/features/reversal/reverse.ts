import { defineCommand, type Lock } from "@/lib/engine/define";
import { execute, fetch, fetchOne, refuseIfAny } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { coveredColumns, liftHolds, openHolds } from "../holds/steps";
import { restampContainers } from "../lots/steps/change";
import { reversalRights } from "./rights";
import { reverseInput, reversibleTypes } from "./schemas";
import commandProblems from "./sql/command-problems.sql";
import findCommand from "./sql/find-command.sql";
import laterWork from "./sql/later-work.sql";
import lockCommands from "./sql/lock-commands.sql";
import markReversed from "./sql/mark-reversed.sql";
import openedHolds from "./sql/opened-holds.sql";
import planUndoing from "./sql/plan-undoing.sql";
import planWatch from "./sql/plan-watch.sql";
import postOpposites from "./sql/post-opposites.sql";
import releasedHolds from "./sql/released-holds.sql";
import restoreLots from "./sql/restore-lots.sql";

/** It takes a run and then lots, so it ranks between their own locks. */
export const workLock: Lock = { statement: lockCommands, rank: 35 };

/** Keeps the command that it undoes as `:reversed`, and the lots that this touched as `:undone`. */
export const reverseCommand = defineCommand({
  type: "command.reverse",
  // Which right it takes depends on whose command it was.
  right: null,
  input: reverseInput,
  parameters: {
    command_id: "uuid",
    may_reverse_any: "boolean",
    may_reverse_own: "boolean",
    reversible: rows({ type: "text" }),
  },
  bind(input, actor) {
    const { any, own } = reversalRights(actor);
    return {
      command_id: input.command,
      may_reverse_any: any,
      may_reverse_own: own,
      reversible: reversibleTypes.map((type) => ({ type })),
    };
  },
  locks: ({ command }) => [{ lock: workLock, keys: [command] }],
  // Its size is unknown until it has looked.
  bulk: () => true,
  steps: [
    fetchOne("reversed", findCommand, {
      seq: "bigint",
      type: "text",
      output: "jsonb",
      status: "text",
      actor_id: "uuid",
      activity_id: "uuid",
      is_part_of_run: "boolean",
    }),
    refuseIfAny(commandProblems, [
      "forbidden",
      "command.unknown",
      "command.not-applied",
      "command.not-reversible",
      "command.already-reversed",
    ]),
    fetch("undone", planUndoing, {
      lot_id: "uuid",
      quantity: "numeric",
      second_quantity: "numeric",
      is_created: "boolean",
      is_changed: "boolean",
      is_short: "boolean",
      was_produced: "boolean",
      was_shipped: "boolean",
      regrouped: "boolean",
      became_container: "boolean",
      is_container: "boolean",
      present_parent_id: "uuid",
      parent_id: "uuid",
      location: "text",
      expires: "date",
      status: "text",
    }),
    fetch("opened", openedHolds, coveredColumns),
    fetch("released", releasedHolds, coveredColumns),
    fetch("watched", planWatch, { lot_id: "uuid", part: "text" }),
    refuseIfAny(laterWork, "command.later-work"),
    execute(postOpposites),
    execute(restoreLots, { onlyIf: "undone" }),
    liftHolds("opened"),
    openHolds("released"),
    restampContainers("undone.present_parent_id"),
    restampContainers("undone.parent_id"),
    execute(markReversed),
  ],
  output: { command: "command_id", type: "reversed.type" },
});
