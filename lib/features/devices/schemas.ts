import { z } from "zod";
import { idSchema, nameSchema } from "@/lib/kernel/names";

/** What a browser made for itself. The secret is random and long, and only its hash is kept. */
export const identitySchema = z.strictObject({
  device: idSchema,
  credential: z.string().regex(/^[\w-]{43,100}$/, "must be 43 to 100 letters, digits or dashes"),
});

export const placementSchema = z.strictObject({
  name: nameSchema,
  station: nameSchema.nullable().default(null),
});

/** People type a code in either case, with or without its dash. */
export const pairingCodeSchema = z
  .string()
  .max(40)
  .transform((typed) => typed.toUpperCase().replace(/[\s\p{Pd}]/gu, ""));

export interface PairingOffer {
  code: string;
  validMs: number;
  /** The pairing page. */
  address: string;
  /** An SVG picture that holds the address and the code. */
  qr: string;
}

export interface DeviceList {
  devices: DeviceSummary[];
  /** The server's clock, by which ages are told. */
  time: string;
}

export interface DeviceSummary {
  id: string;
  name: string;
  code: string;
  station: string | null;
  stationName: string | null;
  pairedAt: string;
  pairedBy: string;
  revokedAt: string | null;
  contactAt: string;
  unsent: number;
  oldestUnsentAt: string | null;
  clockOffsetMs: number | null;
  version: number;
}
