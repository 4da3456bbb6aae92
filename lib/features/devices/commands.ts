import { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { constant, execute, fetchOne, refuseIfAny, type Steps } from "@/lib/engine/steps";
import { tabletCode } from "@/lib/kernel/device";
import { limits } from "@/lib/kernel/limits";
import { idSchema, textSchema } from "@/lib/kernel/names";
import { hashToken } from "../identity/secrets";
import { versionSchema } from "../master-data/schemas";
import { auditChange, editing, guardVersion } from "../master-data/steps";
import { identitySchema, placementSchema } from "./schemas";
import clearUnsent from "./sql/clear-unsent.sql";
import deleteCode from "./sql/delete-code.sql";
import findCode from "./sql/find-code.sql";
import insertCode from "./sql/insert-code.sql";
import insertDevice from "./sql/insert-device.sql";
import noOffer from "./sql/no-offer.sql";
import readDevice from "./sql/read-device.sql";
import revokeDeviceSql from "./sql/revoke-device.sql";
import unknownStation from "./sql/unknown-station.sql";
import unusableDevice from "./sql/unusable-device.sql";
import updateDeviceSql from "./sql/update-device.sql";

const placement = { name: "text", station: "text" } as const;
const record = { device_id: "uuid", version: "integer" } as const;
const identity = { ...record, tablet_code: "text", credential_hash: "text" } as const;

const knownStation = refuseIfAny(unknownStation, "device.unknown-station");
const changesDevice = { locks: () => editing("device"), changes: "change.entries" };

const addsDevice = {
  ...changesDevice,
  internal: true,
  secrets: ["code", "code_hash", "credential", "credential_hash"],
  constraints: {
    devices_pkey: "device.id-taken",
    devices_code: "device.id-taken",
    devices_credential: "device.id-taken",
  },
};

function bindIdentity({ device, credential }: z.output<typeof identitySchema>) {
  return {
    device_id: device,
    tablet_code: tabletCode(device),
    credential_hash: hashToken(credential),
  };
}

function audited(steps: Steps): Steps {
  return [
    guardVersion(readDevice, "device_id"),
    steps,
    auditChange(readDevice, "device", "device_id"),
  ];
}

export const offerPairing = defineCommand({
  type: "device.offer-pairing",
  right: "devices.manage",
  internal: true,
  input: placementSchema.extend({ code: z.string() }),
  secrets: ["code", "code_hash"],
  parameters: { ...placement, code_hash: "text" },
  bind: ({ code, ...place }) => ({ ...place, code_hash: hashToken(code) }),
  steps: [
    knownStation,
    execute(insertCode, { with: { minutes: constant(limits.pairingMinutes) } }),
  ],
});

export const pairByCode = defineCommand({
  ...addsDevice,
  type: "device.pair",
  right: null,
  input: identitySchema.extend({ code: z.string() }),
  parameters: { ...identity, code_hash: "text" },
  bind: (input) => ({ ...bindIdentity(input), code_hash: hashToken(input.code) }),
  steps: audited([
    fetchOne("offer", findCode, { ...placement, offered_by: "text" }),
    refuseIfAny(noOffer, "device.wrong-code"),
    execute(insertDevice, {
      with: { name: "offer.name", station: "offer.station", paired_by: "offer.offered_by" },
    }),
    execute(deleteCode),
  ]),
});

export const pairDirectly = defineCommand({
  ...addsDevice,
  type: "device.pair-directly",
  right: "devices.manage",
  input: identitySchema.extend(placementSchema.shape),
  parameters: { ...identity, ...placement },
  bind: (input) => ({ ...bindIdentity(input), name: input.name, station: input.station }),
  steps: audited([
    knownStation,
    execute(insertDevice, { with: { paired_by: "command.actor_name" } }),
  ]),
});

const inService = refuseIfAny(unusableDevice, ["device.unknown", "device.revoked"]);

export const updateDevice = defineCommand({
  ...changesDevice,
  type: "device.update",
  right: "devices.manage",
  input: placementSchema.extend({ id: idSchema, version: versionSchema }),
  parameters: { ...record, ...placement },
  bind: ({ id, ...rest }) => ({ ...rest, device_id: id }),
  steps: audited([inService, knownStation, execute(updateDeviceSql)]),
  output: { name: "name", version: "saved.version" },
});

export const revokeDevice = defineCommand({
  ...changesDevice,
  type: "device.revoke",
  right: "devices.manage",
  input: z.strictObject({ id: idSchema, reason: textSchema }),
  parameters: record,
  bind: ({ id }) => ({ device_id: id }),
  steps: audited([inService, execute(revokeDeviceSql)]),
});

export const importOutbox = defineCommand({
  type: "device.import-outbox",
  right: "devices.manage",
  internal: true,
  input: z.strictObject({ id: idSchema, commands: z.int(), checksum: z.string() }),
  parameters: { device_id: "uuid" },
  bind: ({ id }) => ({ device_id: id }),
  steps: [execute(clearUnsent)],
});
