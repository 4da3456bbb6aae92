import { defineRoute, type Route } from "@/lib/http/route";
import type { WholeHistory } from "../history";
import { latestReports, runCheck } from "./reports";

const reportsListed = 10;

export function verifyRoutes(history: WholeHistory): Route[] {
  const shared = { path: "/api/audit/checks", access: { right: "audit.read" } };
  return [
    defineRoute({
      ...shared,
      method: "GET",
      summary: "Lists the latest integrity checks, newest first",
      handle: async ({ plant, wording }) => ({
        reports: await latestReports(plant, reportsListed, wording),
      }),
    }),
    defineRoute({
      ...shared,
      method: "POST",
      summary: "Checks the audit chain, signatures, balances and references",
      handle: ({ plant, actor, wording }) => runCheck(plant, history, actor.name, wording),
    }),
  ];
}
