import type { Feature } from "../feature";
import { checkProofs } from "./check-proofs";
import { failOffline, registerKeys } from "./commands";
import tables from "./migrations/keys-1.sql";
import { keyRoutes } from "./routes";
import keyStates from "./routines/key-states.sql";

export const keys: Feature = {
  migrations: [tables],
  routines: [keyStates],
  commands: [registerKeys, failOffline],
  routes: keyRoutes,
  checkProofs,
  history: { sealed: [{ table: "device_keys", mutable: ["expires_at"] }] },
};
