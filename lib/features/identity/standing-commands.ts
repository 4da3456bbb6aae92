import { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { execute, refuseIfAny } from "@/lib/engine/steps";
import { idSchema, nameSchema, textSchema } from "@/lib/kernel/names";
import { changePerson, changesPerson } from "./person-change";
import badgeTaken from "./sql/badge-taken.sql";
import insertBadge from "./sql/insert-badge.sql";
import markAccepted from "./sql/mark-accepted.sql";
import markPasswordChosen from "./sql/mark-password-chosen.sql";
import markVerified from "./sql/mark-verified.sql";
import notLocked from "./sql/not-locked.sql";
import revokeBadgeSql from "./sql/revoke-badge.sql";
import unlockAccountSql from "./sql/unlock-account.sql";
import verifyObstacles from "./sql/verify-obstacles.sql";

const aboutPerson = {
  ...changesPerson,
  parameters: { account_id: "uuid" },
  bind: ({ id }: { id: string }) => ({ account_id: id }),
} as const;

export const verifyPerson = defineCommand({
  ...aboutPerson,
  type: "account.verify",
  input: z.strictObject({ id: idSchema, method: textSchema }),
  steps: changePerson([
    refuseIfAny(verifyObstacles, [
      "signer.not-a-person",
      "account.self-verified",
      "account.verifier-not-a-person",
    ]),
    execute(markVerified),
  ]),
});

/** Sent in the person's name, with the words that they were shown, once their password is checked. */
export const acceptBinding = defineCommand({
  type: "account.accept",
  right: null,
  internal: true,
  input: z.strictObject({ statement: textSchema }),
  parameters: { account_id: "uuid" },
  bind: (_, actor) => ({ account_id: actor.id }),
  steps: [execute(markAccepted)],
});

/** Readies a made-up person to sign. Only the sample plant and tests have such people. */
export const enrolSamplePerson = defineCommand({
  ...aboutPerson,
  type: "account.enrol-sample",
  internal: true,
  input: z.strictObject({ id: idSchema, method: textSchema }),
  steps: changePerson([execute(markVerified), execute(markAccepted), execute(markPasswordChosen)]),
});

export const unlockAccount = defineCommand({
  ...aboutPerson,
  type: "account.unlock",
  input: z.strictObject({ id: idSchema, reason: textSchema }),
  steps: changePerson([refuseIfAny(notLocked, "account.not-locked"), execute(unlockAccountSql)]),
});

/** A person has one badge, so a new one revokes the last. */
export const issueBadge = defineCommand({
  ...changesPerson,
  type: "badge.issue",
  input: z.strictObject({ id: idSchema, code: nameSchema }),
  parameters: { account_id: "uuid", code: "text" },
  bind: ({ id, code }) => ({ account_id: id, code }),
  steps: changePerson([
    refuseIfAny(badgeTaken, "badge.taken"),
    execute(revokeBadgeSql),
    execute(insertBadge),
  ]),
});

export const revokeBadge = defineCommand({
  ...aboutPerson,
  type: "badge.revoke",
  input: z.strictObject({ id: idSchema, reason: textSchema }),
  steps: changePerson([execute(revokeBadgeSql)]),
});
