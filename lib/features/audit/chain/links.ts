import { createHmac } from "node:crypto";
import type { Queries } from "@/lib/db/database";
import type { Head } from "./files";
import findLinks from "./sql/find-links.sql";

/** A row of `fn.chain`. */
export interface Link {
  position: string;
  /** Null for a gap. */
  seq: string | null;
  sealed_at: string;
  content: string;
  mac: string;
  /** Null for the first link, and where the one before is missing. */
  previous_mac: string | null;
}

/** What a link without an entry holds: that the database lost its tail, and who accepted it. */
export interface Gap {
  lostThrough: number;
  lostMac: string;
  acceptedBy: string;
  reason: string;
}

export function macOf(key: Buffer, link: Omit<Link, "mac">): string {
  const { previous_mac, position, seq, sealed_at, content } = link;
  return createHmac("sha256", key)
    .update(JSON.stringify([previous_mac, position, seq, sealed_at, content]))
    .digest("hex");
}

export interface ChainEnd {
  last: Link | undefined;
  /** Why nothing may be added, as the name of a finding. */
  obstacle?: "key-missing" | "key-wrong" | "tail-removed";
}

/** Compares the end of the chain in the database with the key and head in the data folder. */
export async function chainEnd(
  queries: Queries,
  key: Buffer | undefined,
  head: Head | undefined,
): Promise<ChainEnd> {
  const links = await queries.rows<Link>(findLinks, { head: head?.position });
  const last = links.at(-1);
  if (!key) return last || head ? { last, obstacle: "key-missing" } : { last };

  const genuine = links.filter((link) => macOf(key, link) === link.mac);
  if (last && genuine.length === 0) return { last, obstacle: "key-wrong" };
  // Another server may have put the gap on record, and then this one's head lies inside it.
  const isHeadKept =
    !head ||
    links.some(({ mac }) => mac === head.mac) ||
    genuine.some(({ seq, sealed_at }) => seq === null && sealed_at > head.sealedAt);
  return isHeadKept ? { last } : { last, obstacle: "tail-removed" };
}
