import type { Plant } from "@/lib/engine/plant";
import { apply } from "@/lib/engine/results";
import { callerAddress, outsideOrigin } from "@/lib/http/outside";
import { defineRoute } from "@/lib/http/route";
import { consoleActor, type Actor } from "@/lib/kernel/actor";
import { tabletCode, type Device } from "@/lib/kernel/device";
import { loginState } from "../identity/accounts";
import { limitingGuesses } from "./guesses";
import { deviceWithCredential } from "./identify";
import { offerCode } from "./offer";
import {
  identitySchema,
  pairingCodeSchema,
  placementSchema,
  type DeviceSummary,
  type DeviceList,
} from "./schemas";
import listDevices from "./sql/list-devices.sql";

const right = "devices.manage";
const loopback = /^(::1$|(::ffff:)?127\.)/;

/** A tablet whose answer was lost asks again, and is told the same. */
async function pair(
  plant: Plant,
  actor: Actor,
  type: string,
  input: { device: string; credential: string },
): Promise<{ device: Device | null }> {
  const known = await deviceWithCredential(plant, input.credential);
  if (known?.id === input.device && !known.revoked) return { device: known };
  await apply(plant.engine, { type, input }, { actor, internal: true });
  return { device: (await deviceWithCredential(plant, input.credential)) ?? null };
}

/** The sample's administrator has a published password, so this gives nothing more away. */
async function isSampleOnLoopback(plant: Plant, request: Request): Promise<boolean> {
  return loopback.test(callerAddress(request)) && (await loginState(plant)).isSample;
}

export const deviceRoutes = [
  defineRoute({
    method: "GET",
    path: "/api/devices",
    summary: "Lists tablets, with what each last said of its outbox and clock",
    access: { right },
    handle: async ({ plant }): Promise<DeviceList> => ({
      devices: await plant.database.rows<DeviceSummary>(listDevices),
      time: new Date().toISOString(),
    }),
  }),
  defineRoute({
    method: "POST",
    path: "/api/devices/codes",
    summary: "Makes a short-lived code that pairs one tablet",
    access: { right },
    body: placementSchema,
    handle: ({ plant, actor, request, body }) =>
      offerCode(plant, actor, outsideOrigin(request), body),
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
    body: identitySchema,
    async handle({ plant, request, body }) {
      if (!(await isSampleOnLoopback(plant, request))) return { device: null };
      const input = { ...body, name: `Sample browser ${tabletCode(body.device)}` };
      return pair(plant, consoleActor, "device.pair-directly", input);
    },
  }),
];
