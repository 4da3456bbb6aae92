import { defineExtension } from "@/lib/engine/extension";
import { configured, execute, fetch, fetchOne } from "@/lib/engine/steps";
import { placeHolds } from "../holds/steps";
import { runTypes } from "../workflows/steps";
import lotsToHold from "./sql/lots-to-hold.sql";
import matchMessages from "./sql/match-messages.sql";
import noteMatches from "./sql/note-matches.sql";
import queueMail from "./sql/queue-mail.sql";
import recordMessages from "./sql/record-messages.sql";
import sumUpMessages from "./sql/sum-up-messages.sql";

export const actingOnMessages = defineExtension({
  types: runTypes,
  steps: configured({ phase: "messages", onlyIf: "matched" }, [
    fetch(
      "matched",
      matchMessages,
      { code: "text", lot_id: "uuid", is_input: "boolean" },
      { onlyIf: "in_use.messages" },
    ),
    fetchOne("messages", sumUpMessages, { shown: "jsonb", hold_reason: "text" }),
    execute(noteMatches),
    execute(recordMessages),
    execute(queueMail),
    fetch("flagged", lotsToHold, { lot_id: "uuid" }, { onlyIf: "messages.hold_reason" }),
    placeHolds("message_holds", {
      lots: "flagged",
      source: "manual",
      reason: "messages.hold_reason",
    }),
  ]),
  output: { messages: "messages.shown" },
});
