import type { Feature } from "../feature";
import { issueProof, recordFailedAttempt, sign } from "./commands";
import { signatureHistory } from "./history";
import tables from "./migrations/signatures-1.sql";
import { recordPoints } from "./points";
import { guardTable, requestTable, scenarioTable } from "./replica";
import { abortRequest, askAgain, closeOverdue, closeRequests, openRequest } from "./requests";
import { reportRevokedKeys } from "./revoked-keys";
import { signatureRoutes } from "./routes";
import actionContent from "./routines/action-content.sql";
import agreement from "./routines/agreement.sql";
import requests from "./routines/requests.sql";
import runContent from "./routines/run-content.sql";
import scenarios from "./routines/scenarios.sql";
import signers from "./routines/signers.sql";
import { defineScenario, setGuard } from "./set-up";
import { requestSignOff, shipOnlySigned } from "./sign-off";
import { signOffline } from "./sign-offline";
import guardFeed from "./sql/guard-feed.sql";
import requestFeed from "./sql/request-feed.sql";
import scenarioFeed from "./sql/scenario-feed.sql";
import { requestLock } from "./steps";

export const signatures: Feature = {
  migrations: [tables],
  routines: [scenarios, runContent, actionContent, requests, signers, agreement],
  rights: {
    "signatures.sign": ["operator", "supervisor", "quality"],
    "signatures.oversee": ["supervisor", "quality"],
  },
  locks: [requestLock],
  commands: [
    defineScenario,
    setGuard,
    openRequest,
    abortRequest,
    askAgain,
    closeRequests,
    issueProof,
    recordFailedAttempt,
    sign,
    signOffline,
  ],
  extensions: [requestSignOff, shipOnlySigned],
  guardPoints: recordPoints,
  routes: signatureRoutes,
  feeds: [
    { table: scenarioTable.name, statement: scenarioFeed },
    { table: guardTable.name, statement: guardFeed },
    { table: requestTable.name, statement: requestFeed },
  ],
  history: signatureHistory,
  jobs: [closeOverdue, reportRevokedKeys],
};
