import { toResult } from "@/lib/engine/results";
import { defineRoute, type Route } from "@/lib/http/route";
import { manageTimers } from "./commands";
import { listTimers, readTimer, timerQuery } from "./list";
import { timerRequest } from "./schemas";
import { setTimer } from "./set-timer";

const access = { right: manageTimers };

export const timerRoutes: Route[] = [
  defineRoute({
    method: "POST",
    path: "/api/timers",
    summary: "Sets a timer that sends a command once or periodically",
    access,
    body: timerRequest,
    handle: async ({ plant, actor, body, wording }) =>
      toResult(await setTimer(plant, actor, body), wording),
  }),
  defineRoute({
    method: "GET",
    path: "/api/timers",
    summary: "Lists timers, newest first, each with its last outcome",
    access,
    query: timerQuery,
    handle: ({ plant, query, wording }) => listTimers(plant.database, query, wording),
  }),
  defineRoute({
    method: "GET",
    path: "/api/timers/:id",
    summary: "Gives a timer with its command's input and its latest outcomes",
    access,
    handle: ({ plant, params, wording }) => readTimer(plant.database, params.id ?? "", wording),
  }),
];
