import type { Feature } from "../feature";
import {
  completeSetup,
  createPerson,
  createToken,
  offerSetup,
  updateAccount,
} from "./account-commands";
import tables from "./migrations/identity-1.sql";
import { identityRoutes } from "./routes";
import { changePassword, closeSession, openSession } from "./session-commands";

export const identity: Feature = {
  migrations: [tables],
  rights: { "people.manage": [] },
  commands: [
    createPerson,
    createToken,
    updateAccount,
    offerSetup,
    completeSetup,
    openSession,
    closeSession,
    changePassword,
  ],
  routes: identityRoutes,
};
