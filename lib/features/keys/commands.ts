import { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { execute } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { idSchema } from "@/lib/kernel/names";
import { offlineTrySchema, publicKeySchema } from "./schemas";
import insertKeys from "./sql/insert-keys.sql";
import { isPublicKey } from "./verify";

const usableKey = publicKeySchema.refine(({ publicKey }) => isPublicKey(publicKey), {
  path: ["publicKey"],
  error: "is not an ECDSA P-256 public key",
});

export const registerKeys = defineCommand({
  type: "key.register",
  right: null,
  internal: true,
  input: z.strictObject({ device: idSchema, keys: z.array(usableKey) }),
  parameters: {
    device_id: "uuid",
    keys: rows({ id: "uuid", purpose: "text", public_key: "text" }),
  },
  bind: ({ device, keys }) => ({
    device_id: device,
    keys: keys.map(({ id, purpose, publicKey }) => ({ id, purpose, public_key: publicKey })),
  }),
  constraints: { device_keys_pkey: "keys.id-taken" },
  steps: [execute(insertKeys)],
});

/** Its audit entry is the record. It arrives late, so it never counts towards a lock. */
export const failOffline = defineCommand({
  type: "login.fail-offline",
  right: null,
  internal: true,
  input: offlineTrySchema.omit({ id: true, time: true }),
  parameters: {},
  bind: () => ({}),
  steps: [],
});
