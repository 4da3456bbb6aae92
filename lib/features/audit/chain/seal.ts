import type { Queries } from "@/lib/db/database";
import type { Plant } from "@/lib/engine/plant";
import { Problem } from "@/lib/kernel/errors";
import type { SealedTable } from "../../history";
import { digestReader } from "./digests";
import { createKey, readHead, readKey, writeHead, type Head } from "./files";
import { chainEnd, macOf, type ChainEnd, type Gap, type Link } from "./links";
import findUnsealed from "./sql/find-unsealed.sql";
import insertLinks from "./sql/insert-links.sql";
import lockChain from "./sql/lock-chain.sql";

const entriesPerRound = 2_000;

type Place = Pick<Plant, "database" | "folder">;
type NewLink = Pick<Link, "seq" | "content">;

interface Turn extends ChainEnd {
  queries: Queries;
  folder: string;
  key: Buffer | undefined;
  head: Head | undefined;
}

interface Round extends Pick<ChainEnd, "obstacle"> {
  head?: Head;
  hasMore?: boolean;
}

interface Unsealed {
  seqs: string[];
  below: string;
  now: string;
}

/**
 * Seals every committed entry. Where the chain does not match the data folder it seals nothing and
 * says why, since new links would cover up the loss. `sweep` also looks among old transactions.
 */
export async function sealEntries(
  plant: Place,
  tables: readonly SealedTable[],
  { sweep = false } = {},
): Promise<ChainEnd["obstacle"]> {
  let round = await inTurn(plant, (turn) => sealRound(turn, tables, sweep));
  while (round.hasMore) round = await inTurn(plant, (turn) => sealRound(turn, tables, false));
  return round.obstacle;
}

async function sealRound(
  turn: Turn,
  tables: readonly SealedTable[],
  sweep: boolean,
): Promise<Round> {
  const { queries, head, last, obstacle } = turn;
  if (obstacle) return { obstacle };
  const start = sweep || !head ? "0" : head.sealedBelow;
  const { seqs, below, now } = await unsealedFrom(queries, start, entriesPerRound);
  const [first, final] = [seqs[0], seqs.at(-1)];
  // Another server may have sealed them, and this one's head follows.
  if (!first || !final) return last && last.mac !== head?.mac ? { head: headAt(last, below) } : {};

  const readDigests = await digestReader(queries, tables);
  const digests = await readDigests(first, final);
  const contents = seqs.map((seq) => ({ seq, content: digests.get(seq) ?? "" }));
  const link = await append(turn, contents, now);
  return { head: headAt(link, below), hasMore: seqs.length === entriesPerRound };
}

/**
 * Lets sealing go on after the database was put back to an earlier copy. The chain gains a link
 * that records the loss, which every later check reports. Call it once the restore is signed off.
 */
export async function continueChain(
  plant: Place,
  acceptance: Pick<Gap, "acceptedBy" | "reason">,
): Promise<void> {
  await inTurn(plant, async (turn) => {
    const { queries, head, obstacle } = turn;
    if (obstacle !== "tail-removed" || !head) {
      throw new Problem("audit.no-gap", {}, { status: 409 });
    }
    const gap: Gap = { lostThrough: head.position, lostMac: head.mac, ...acceptance };
    const { now } = await unsealedFrom(queries, "0", 0);
    const link = await append(turn, [{ seq: null, content: JSON.stringify(gap) }], now);
    return { head: headAt(link, "0") };
  });
}

/** Servers take turns. The head is written after the commit, so it is never ahead by accident. */
async function inTurn(
  { database, folder }: Place,
  work: (turn: Turn) => Promise<Round>,
): Promise<Round> {
  const round = await database.transaction(async (queries) => {
    await queries.rows(lockChain);
    const [key, head] = [await readKey(folder), await readHead(folder)];
    return work({ queries, folder, key, head, ...(await chainEnd(queries, key, head)) });
  });
  if (round.head) await writeHead(folder, round.head);
  return round;
}

async function unsealedFrom(queries: Queries, below: string, limit: number): Promise<Unsealed> {
  return (await queries.rows<Unsealed>(findUnsealed, { below, limit }))[0] as Unsealed;
}

/** Gives the last of the new links. */
async function append(
  { queries, folder, key: found, last }: Turn,
  contents: readonly NewLink[],
  sealedAt: string,
): Promise<Link> {
  const key = found ?? (await createKey(folder));
  const links: Link[] = [];
  for (const content of contents) {
    const previous = links.at(-1) ?? last;
    const link = {
      ...content,
      position: String(Number(previous?.position ?? 0) + 1),
      sealed_at: sealedAt,
      previous_mac: previous?.mac ?? null,
    };
    links.push({ ...link, mac: macOf(key, link) });
  }
  await queries.rows(insertLinks, {
    sealed_at: sealedAt,
    positions: links.map(({ position }) => position),
    seqs: links.map(({ seq }) => seq),
    contents: links.map(({ content }) => content),
    macs: links.map(({ mac }) => mac),
  });
  return links.at(-1) as Link;
}

function headAt({ position, mac, sealed_at }: Link, sealedBelow: string): Head {
  return { position: Number(position), mac, sealedAt: sealed_at, sealedBelow };
}
