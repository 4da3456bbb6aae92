import type { Feature } from "../feature";
import { issueProof, recordFailedAttempt, requestLock, sign } from "./commands";
import tables from "./migrations/signatures-1.sql";
import { signatureRoutes } from "./routes";
import requests from "./routines/requests.sql";
import runContent from "./routines/run-content.sql";
import { requestSignOff, shipOnlySigned } from "./sign-off";

export const signatures: Feature = {
  migrations: [tables],
  routines: [runContent, requests],
  rights: { "signatures.sign": ["supervisor", "quality"] },
  locks: [requestLock],
  commands: [issueProof, recordFailedAttempt, sign],
  extensions: [requestSignOff, shipOnlySigned],
  routes: signatureRoutes,
};
