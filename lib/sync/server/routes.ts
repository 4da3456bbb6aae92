import { readBytes } from "@/lib/http/body";
import { defineRoute, type Route } from "@/lib/http/route";
import { may } from "@/lib/kernel/actor";
import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import { protocolVersion, pullQuerySchema, pushRequestSchema, type PullReply } from "../protocol";
import { changeEvents } from "./events";
import type { Feed } from "./feed";
import type { Gate } from "./gate";
import { importOutbox } from "./import-outbox";
import { pull } from "./pull";
import { push } from "./push";

export function syncRoutes(feeds: readonly Feed[], gate: Gate): Route[] {
  return [
    defineRoute({
      method: "POST",
      path: "/api/sync/push",
      summary: "Applies a paired tablet's commands in order, and keeps refused ones for review",
      access: "tablet",
      body: pushRequestSchema,
      handle({ plant, actor, device, body, wording }) {
        requireProtocol(body.protocol);
        if (!device) throw new Problem("sync.not-paired", {}, { status: 403 });
        return push(plant, gate, { device, loggedIn: actor }, body, wording);
      },
    }),
    defineRoute({
      method: "GET",
      path: "/api/sync/pull",
      summary: "Gives a tablet the changes since its cursor, and the outcomes of its commands",
      access: "tablet",
      query: pullQuerySchema,
      async handle({ plant, actor, device, query, wording }): Promise<PullReply> {
        const { protocol, cursor, sentAt, ...outbox } = query;
        requireProtocol(protocol);
        if (device && sentAt) {
          const offsetMs = Date.now() - Date.parse(sentAt);
          await gate.noteReport(plant, device.id, outbox, offsetMs);
        }
        // Without a replica, the caller still learns what became of its work.
        const keepsReplica = device?.revoked === false || (actor && may(actor, "lots.read"));
        const request = { device: device?.id, cursor, wording };
        const reply = await pull(plant.database, keepsReplica ? feeds : [], request);
        return { ...reply, device: device ?? null };
      },
    }),
    defineRoute({
      method: "GET",
      path: "/api/sync/events",
      summary: "Streams an event whenever there may be something new",
      access: "login",
      handle: ({ plant, request }) => changeEvents(plant, request.signal),
    }),
    defineRoute({
      method: "POST",
      path: "/api/sync/import",
      summary: "Takes the work in a tablet's exported outbox file, which is the body",
      access: { right: "devices.manage" },
      handle: async ({ plant, actor, request }) =>
        importOutbox(plant, gate, actor, await readBytes(request, limits.requestBytes)),
    }),
  ];
}

function requireProtocol(asked: number): void {
  if (asked < 1 || asked > protocolVersion) {
    throw new Problem("sync.protocol", { asked, supported: protocolVersion });
  }
}
