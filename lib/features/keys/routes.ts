import { z } from "zod";
import type { Plant } from "@/lib/engine/plant";
import { apply } from "@/lib/engine/results";
import { defineRoute } from "@/lib/http/route";
import type { Actor } from "@/lib/kernel/actor";
import type { Device } from "@/lib/kernel/device";
import { Problem } from "@/lib/kernel/errors";
import { sendAlert } from "../alerts/raise";
import { attemptAt } from "../identity/attempts";
import { checkPassword } from "../identity/check-password";
import { credentialsSchema } from "../identity/schemas";
import { takeTurn } from "../identity/throttle";
import { checkIn } from "./check-in";
import { checkInSchema, publicKeySchema, type CheckInReply, type PublicKey } from "./schemas";

function pairedId(device: Device | undefined): string {
  if (!device || device.revoked) throw new Problem("keys.not-paired", {}, { status: 403 });
  return device.id;
}

async function register(
  plant: Plant,
  actor: Actor,
  device: string,
  keys: PublicKey[],
): Promise<CheckInReply> {
  if (actor.kind !== "person") throw new Problem("signer.not-a-person", {}, { status: 403 });
  const input = { device, keys };
  await apply(plant.engine, { type: "key.register", input }, { actor, internal: true });
  const sentAt = new Date().toISOString();
  return checkIn(plant, device, { keys: keys.map(({ id }) => id), tries: [], sentAt });
}

export const keyRoutes = [
  defineRoute({
    method: "POST",
    path: "/api/keys",
    summary: "Registers a person's offline keys on a paired tablet, given their password",
    access: "tablet",
    body: credentialsSchema.extend({ keys: z.array(publicKeySchema).min(1).max(2) }),
    async handle(call) {
      const { plant, body } = call;
      const device = pairedId(call.device);
      const owner = await checkPassword(plant, body, attemptAt(call, "keys"));
      return register(plant, owner, device, body.keys);
    },
  }),
  defineRoute({
    method: "POST",
    path: "/api/keys/session",
    summary: "Registers the key that marks the caller's commands on a paired tablet",
    access: "login",
    body: publicKeySchema.extend({ purpose: z.literal("command") }),
    handle: ({ plant, actor, device, body }) => register(plant, actor, pairedId(device), [body]),
  }),
  defineRoute({
    method: "POST",
    path: "/api/keys/check-in",
    summary: "Takes a tablet's failed tries, and says which of its keys are still good",
    access: "tablet",
    body: checkInSchema,
    // A revoked tablet is answered too, so that it deletes its keys.
    async handle({ plant, device, body }) {
      if (device?.revoked && takeTurn(plant, `tablet ${device.id}`, 1)) {
        await sendAlert(plant, { kind: "revoked-tablet", topic: "security", subject: device.name });
      }
      return checkIn(plant, device?.id ?? pairedId(device), body);
    },
  }),
];
