import { defineRoute, type Route } from "@/lib/http/route";
import type { WholeHistory } from "../history";
import { latestReports, runCheck } from "./reports";

const reportsListed = 10;

export function verifyRoutes(history: WholeHistory): Route[] {
  const shared = { path: "/api/audit/checks", access: { right: "audit.read" } };
  // A check holds a connection for long, so many at once would leave none for the plant's work.
  let lastCheck: Promise<unknown> = Promise.resolve();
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
      handle({ plant, actor, wording }) {
        const check = lastCheck.then(() => runCheck(plant, history, actor.name, wording));
        lastCheck = check.catch(() => {});
        return check;
      },
    }),
  ];
}
