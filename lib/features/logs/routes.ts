import { defineRoute, type Route } from "@/lib/http/route";
import { listEntries, logQuery, readEntry } from "./entries";
import { replay, replayRequest } from "./replay";

export const logRoutes: Route[] = [
  defineRoute({
    method: "GET",
    path: "/api/logs",
    summary: "Lists the error and trace logs, newest first, and gives the trace level",
    access: { right: "logs.read" },
    query: logQuery,
    handle: ({ plant, query, wording }) => listEntries(plant, query, wording),
  }),
  defineRoute({
    method: "GET",
    path: "/api/logs/:id",
    summary: "Gives a log entry with its document and steps",
    access: { right: "logs.read" },
    handle: ({ plant, params, wording }) => readEntry(plant, params.id ?? "", wording),
  }),
  defineRoute({
    method: "POST",
    path: "/api/logs/:id/replay",
    summary: "Sends a logged document as a new command, as a dry run unless told to apply it",
    access: { right: "logs.replay" },
    body: replayRequest,
    handle: ({ plant, actor, params, body, wording }) =>
      replay(plant, actor, params.id ?? "", body, wording),
  }),
];
