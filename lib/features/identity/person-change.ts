import type { LockClaim } from "@/lib/engine/define";
import { fetchOne, refuseIfAny, type Steps } from "@/lib/engine/steps";
import { auditChange, editing } from "../master-data/steps";
import readAccount from "./sql/read-account.sql";
import unknownPerson from "./sql/unknown-person.sql";

/** What the commands that change one person share, besides `changePerson`. */
export const changesPerson = {
  right: "people.manage",
  locks: (): LockClaim[] => editing("account"),
  changes: "change.entries",
};

/** Runs steps on the person `:account_id`, and keeps old and new values for the audit. */
export function changePerson(steps: Steps): Steps {
  return [
    fetchOne("current", readAccount, { record: "jsonb" }),
    refuseIfAny(unknownPerson, "account.unknown"),
    steps,
    auditChange(readAccount, "account", "account_id"),
  ];
}
