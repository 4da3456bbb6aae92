import type { Queries } from "@/lib/db/database";
import { readBytes } from "@/lib/http/body";
import { defineRoute, type Route } from "@/lib/http/route";
import { may } from "@/lib/kernel/actor";
import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import {
  protocolVersion,
  pullQuerySchema,
  pushRequestSchema,
  type PullReply,
  type PushReply,
} from "../protocol";
import { changeEvents } from "./events";
import type { Feed } from "./feed";
import type { Gate } from "./gate";
import { importOutbox } from "./import-outbox";
import { pull } from "./pull";
import { push } from "./push";

interface Screen {
  /** The feeds less all that these tags hide. */
  feedsWithout(queries: Queries, feeds: readonly Feed[], tags: readonly string[]): Promise<Feed[]>;
}

export function syncRoutes(feeds: readonly Feed[], gate: Gate & Screen): Route[] {
  return [
    defineRoute({
      method: "POST",
      path: "/api/sync/push",
      summary: "Applies a paired tablet's commands in order, and keeps refused ones for review",
      access: "tablet",
      body: pushRequestSchema,
      async handle({ plant, actor, device, body, request, wording }): Promise<PushReply> {
        requireProtocol(body.protocol);
        const keepsakesFor = await gate.openVisit?.(plant, request, device);
        if (!device) throw new Problem("sync.not-paired", {}, { status: 403 });
        const reply = await push(plant, gate, { device, loggedIn: actor }, body, wording);
        const ids = body.commands.flatMap(({ id, replaces }) => (replaces ? [id, replaces] : id));
        return { ...reply, keepsakes: await keepsakesFor?.(ids) };
      },
    }),
    defineRoute({
      method: "GET",
      path: "/api/sync/pull",
      summary: "Gives a tablet the changes since its cursor, and the outcomes of its commands",
      access: "tablet",
      query: pullQuerySchema,
      async handle({ plant, actor, device, lacks, query, request, wording }): Promise<PullReply> {
        const { protocol, cursor, sentAt, ...outbox } = query;
        requireProtocol(protocol);
        const keepsakesFor = await gate.openVisit?.(plant, request, device);
        if (device && sentAt) {
          const offsetMs = Date.now() - Date.parse(sentAt);
          await gate.noteReport(plant, device.id, outbox, offsetMs);
        }
        // Without a replica, the caller still learns what became of its work.
        const keepsReplica = device?.revoked === false || (actor && may(actor, "lots.read"));
        const asked = { device: device?.id, station: device?.station, cursor, wording };
        const shown = lacks ? await gate.feedsWithout(plant.database, feeds, lacks) : feeds;
        const reply = await pull(plant.database, keepsReplica ? shown : [], asked);
        const ids = [...reply.included, ...reply.reviewed.map(({ id }) => id)];
        const keepsakes = await keepsakesFor?.(ids);
        return { ...reply, device: device ?? null, lacksTags: Boolean(lacks), keepsakes };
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
