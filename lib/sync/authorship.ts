import canonicalize from "canonicalize";
import { z } from "zod";

/** A signature over `authorshipText`, and the id of the key that made it. */
export const proofSchema = z.object({ key: z.string().max(100), signature: z.string().max(500) });
export type Proof = z.output<typeof proofSchema>;

/** Gives no proof when this tablet holds no key of the author's. */
export type Prove = (authorId: string, text: string) => Promise<Proof | undefined>;

export interface Authored {
  id: string;
  type: string;
  version?: number;
  input: unknown;
  deviceTime: string;
  replaces?: string;
}

/** All that an author vouches for, worded the same on the tablet and on the server. */
export function authorshipText(
  origin: { plant: string | undefined; device: string; author: string },
  { id, type, version = 1, input, deviceTime, replaces }: Authored,
): string {
  const { plant, device, author } = origin;
  const claim = { plant, device, author, id, type, version, input, deviceTime, replaces };
  return canonicalize({ purpose: "command", ...claim }) ?? "";
}
