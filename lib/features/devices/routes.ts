import { randomInt } from "node:crypto";
import type { Plant } from "@/lib/engine/plant";
import { apply } from "@/lib/engine/results";
import { defineRoute } from "@/lib/http/route";
import { consoleActor, type Actor } from "@/lib/kernel/actor";
import { secondMs } from "@/lib/kernel/dates";
import { plainAlphabet, type Device } from "@/lib/kernel/device";
import { limits } from "@/lib/kernel/limits";
import { loginState } from "../identity/accounts";
import { limitingGuesses } from "./guesses";
import { deviceWithCredential } from "./identify";
import {
  identitySchema,
  pairingCodeLength,
  pairingCodeSchema,
  placementSchema,
  type DeviceSummary,
  type PairingOffer,
} from "./schemas";
import listDevices from "./sql/list-devices.sql";

const right = "devices.manage";
const loopbackHosts = ["localhost", "127.0.0.1", "[::1]"];

/** A tablet whose answer was lost asks again, and is told the same. */
async function pair(
  plant: Plant,
  actor: Actor,
  type: string,
  input: { device: string; credential: string },
): Promise<{ device: Device | undefined }> {
  const known = await deviceWithCredential(plant, input.credential);
  if (known?.id === input.device && !known.revoked) return { device: known };
  await apply(plant.engine, { type, input }, { actor, internal: true });
  return { device: await deviceWithCredential(plant, input.credential) };
}

/** The sample's administrator has a published password, so this gives nothing more away. */
async function isSampleOnLoopback(plant: Plant, request: Request): Promise<boolean> {
  const isLoopback = loopbackHosts.includes(new URL(request.url).hostname);
  return isLoopback && (await loginState(plant)).isSample;
}

export const deviceRoutes = [
  defineRoute({
    method: "GET",
    path: "/api/devices",
    summary: "Lists tablets, with what each last said of its outbox and clock",
    access: { right },
    handle: async ({ plant }) => ({
      devices: await plant.database.rows<DeviceSummary>(listDevices),
    }),
  }),
  defineRoute({
    method: "POST",
    path: "/api/devices/codes",
    summary: "Makes a short-lived code that pairs one tablet",
    access: { right },
    body: placementSchema,
    async handle({ plant, actor, body }): Promise<PairingOffer> {
      const letter = () => plainAlphabet[randomInt(plainAlphabet.length)];
      const code = Array.from({ length: pairingCodeLength }, letter).join("");
      const expiresAt = new Date(Date.now() + limits.pairingMinutes * 60 * secondMs).toISOString();
      const offer = { type: "device.offer-pairing", input: { ...body, code } };
      await apply(plant.engine, offer, { actor, internal: true });
      return { code, expiresAt };
    },
  }),
  defineRoute({
    method: "POST",
    path: "/api/devices/pair",
    summary: "Pairs the calling browser by a code",
    access: "open",
    body: identitySchema.extend({ code: pairingCodeSchema }),
    handle: ({ plant, body }) =>
      limitingGuesses(plant, () => pair(plant, consoleActor, "device.pair", body)),
  }),
  defineRoute({
    method: "POST",
    path: "/api/devices/pair-directly",
    summary: "Pairs the calling browser, for someone who manages tablets",
    access: { right },
    body: identitySchema.extend(placementSchema.shape),
    handle: ({ plant, actor, body }) => pair(plant, actor, "device.pair-directly", body),
  }),
  defineRoute({
    method: "POST",
    path: "/api/devices/pair-sample",
    summary: "Pairs the calling browser if this is the sample plant on loopback",
    access: "login",
    body: identitySchema.extend(placementSchema.shape),
    handle: async ({ plant, request, body }) =>
      (await isSampleOnLoopback(plant, request))
        ? pair(plant, consoleActor, "device.pair-directly", body)
        : { device: undefined },
  }),
];
