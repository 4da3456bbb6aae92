import { apply } from "@/lib/engine/results";
import { defineRoute } from "@/lib/http/route";
import { Problem } from "@/lib/kernel/errors";
import { resendRequestSchema, type RejoinReply, type ResendReply } from "@/lib/sync/protocol";
import { systemActor } from "../alerts/system-actor";
import { deviceGate } from "../devices/gate";
import { readmitTablet, takeDelivery } from "./commands";
import type { Resent } from "./resent";
import type { RestoreReport } from "./schemas";
import countWork from "./sql/count-work.sql";
import listRestores from "./sql/list-restores.sql";
import listTablets from "./sql/list-tablets.sql";
import queueWork from "./sql/queue-work.sql";
import { readToken } from "./tokens";
import { hasOutlivedEpoch, issuePass, readStanding } from "./visit";

const asSystem = { actor: systemActor, internal: true };

export const restoreRoutes = [
  defineRoute({
    method: "POST",
    path: "/api/devices/rejoin",
    summary: "Tells the holder of a tablet’s pass whether the server was restored since",
    access: "open",
    async handle({ plant, request, device }): Promise<RejoinReply> {
      const standing = await readStanding(plant, request, device);
      const isRestored = await hasOutlivedEpoch(plant, standing);
      const paired = standing.pass?.device;
      if (isRestored && paired && !(await deviceGate.findDevice(plant, paired.id))) {
        await apply(plant.engine, { type: readmitTablet.type, input: paired }, asSystem);
      }
      return { isRestored };
    },
  }),
  defineRoute({
    method: "POST",
    path: "/api/sync/resend",
    summary: "Takes a tablet’s commands and their receipts again, after a restore",
    access: "tablet",
    body: resendRequestSchema,
    async handle({ plant, request, device, body }): Promise<ResendReply> {
      if (!device) throw new Problem("sync.not-paired", {}, { status: 403 });
      const standing = await readStanding(plant, request, device);
      const { pass, secret, epoch } = standing;
      if (!pass || !(await hasOutlivedEpoch(plant, standing))) {
        throw new Problem("restore.none", {}, { status: 422 });
      }

      const work = body.entries.flatMap((entry): Resent[] => {
        const receipt = readToken(secret, "receipt", entry.receipt);
        const command = entry.command ?? receipt?.command;
        return receipt && command?.id.toLowerCase() === receipt.id ? [{ command, receipt }] : [];
      });
      await plant.database.rows(queueWork, {
        device: device.id,
        ids: work.map(({ receipt }) => receipt.id),
        turns: work.map(({ receipt }) => receipt.turn),
        contents: work.map((each) => JSON.stringify(each)),
      });
      const kept = body.kept + work.length;
      if (!body.isLast) return { kept };

      const input = { device: device.id, entries: kept, counters: pass.counters };
      await apply(plant.engine, { type: takeDelivery.type, input }, asSystem);
      return { kept, begun: { epoch, pass: await issuePass(plant, standing, device) } };
    },
  }),
  defineRoute({
    method: "GET",
    path: "/api/restores",
    summary: "Lists restores, and how far the tablets have healed the latest",
    access: { right: "restore.manage" },
    handle: ({ plant }) =>
      plant.database.snapshot(async (queries): Promise<RestoreReport> => {
        const [counts] = (await queries.rows(countWork)) as [RestoreReport];
        return {
          ...counts,
          restores: await queries.rows(listRestores),
          tablets: await queries.rows(listTablets),
        };
      }),
  }),
];
