import type { Feature } from "../feature";
import {
  completeSetup,
  createPerson,
  createToken,
  offerSetup,
  updateAccount,
} from "./account-commands";
import { accountRoutes } from "./account-routes";
import { failAttempt, refuseAccess, succeedAttempt } from "./attempt-commands";
import { loginRoutes } from "./login-routes";
import tables from "./migrations/identity-1.sql";
import {
  changePassword,
  recoverAdministrator,
  resetPassword,
  revokePassword,
} from "./password-commands";
import { configureSecurity } from "./policy-command";
import standing from "./routines/standing.sql";
import { closeSession, openSession } from "./session-commands";
import {
  acceptBinding,
  enrolSamplePerson,
  issueBadge,
  revokeBadge,
  unlockAccount,
  verifyPerson,
} from "./standing-commands";

export const identity: Feature = {
  migrations: [tables],
  routines: [standing],
  rights: { "people.manage": [], "passwords.witness": ["supervisor", "quality"] },
  commands: [
    createPerson,
    createToken,
    updateAccount,
    offerSetup,
    completeSetup,
    openSession,
    closeSession,
    failAttempt,
    succeedAttempt,
    refuseAccess,
    changePassword,
    revokePassword,
    resetPassword,
    recoverAdministrator,
    verifyPerson,
    acceptBinding,
    enrolSamplePerson,
    unlockAccount,
    issueBadge,
    revokeBadge,
    configureSecurity,
  ],
  history: { current: ["old_passwords", "security_settings"] },
  routes: [...loginRoutes, ...accountRoutes],
};
