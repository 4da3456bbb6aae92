import { defineRoute, type Route } from "@/lib/http/route";
import { may } from "@/lib/kernel/actor";
import { Problem } from "@/lib/kernel/errors";
import { protocolVersion, pullQuerySchema, pushRequestSchema } from "../protocol";
import { changeEvents } from "./events";
import type { Feed } from "./feed";
import { pull } from "./pull";
import { push } from "./push";

export function syncRoutes(feeds: readonly Feed[]): Route[] {
  return [
    defineRoute({
      method: "POST",
      path: "/api/sync/push",
      summary: "Applies a tablet's commands in order, and keeps refused ones for review",
      access: "login",
      body: pushRequestSchema,
      handle({ plant, actor, body, wording }) {
        requireProtocol(body.protocol);
        return push(plant, actor, body, wording);
      },
    }),
    defineRoute({
      method: "GET",
      path: "/api/sync/pull",
      summary: "Gives a tablet the changes since its cursor",
      access: "login",
      query: pullQuerySchema,
      handle({ plant, actor, query }) {
        requireProtocol(query.protocol);
        // Without the right there is no replica, but the caller still learns what became of its work.
        return pull(plant.database, may(actor, "lots.read") ? feeds : [], query);
      },
    }),
    defineRoute({
      method: "GET",
      path: "/api/sync/events",
      summary: "Streams an event whenever there may be something new",
      access: "login",
      handle: ({ plant, request }) => changeEvents(plant, request.signal),
    }),
  ];
}

function requireProtocol(asked: number): void {
  if (asked < 1 || asked > protocolVersion) {
    throw new Problem("sync.protocol", { asked, supported: protocolVersion });
  }
}
