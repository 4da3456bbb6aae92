import { createHash } from "node:crypto";
import type { Database, Queries } from "@/lib/db/database";
import { bindNamed } from "@/lib/db/statement";
import type { Refusal } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import type { Wording } from "@/lib/kernel/messages";
import { protocolVersion, type PullReply, type Reviewed } from "../protocol";
import type { Change } from "../replica";
import { decodeCursor, encodeCursor, inLife, type Cursor } from "./cursor";
import type { Feed } from "./feed";
import includedCommands from "./sql/included-commands.sql";
import pullMoment from "./sql/pull-moment.sql";
import reviewedCommands from "./sql/reviewed-commands.sql";

interface Moment {
  plant: string;
  epoch: string;
  snapshot: string;
  time: string;
  life: string;
  durable: string;
}

export async function plantIdOf(queries: Queries): Promise<string> {
  const [moment] = (await queries.rows(pullMoment)) as [Moment];
  return moment.plant;
}

/**
 * Gives the changes since the cursor. Pages of one round are read at different moments, so a paged
 * round is always followed by another. The pull ends with a round that fits one page: only then do
 * the rows, and the list of commands that they include, all stand at one moment.
 */
export function pull(
  database: Database,
  feeds: readonly Feed[],
  request: {
    device?: string;
    station?: string | null;
    cursor?: string;
    wording: Wording;
    pageRows?: number;
  },
): Promise<Omit<PullReply, "device">> {
  const { device, station = null, wording, pageRows = limits.pullRows } = request;
  return database.snapshot(async (queries) => {
    const [moment] = (await queries.rows(pullMoment)) as [Moment];
    const fresh = {
      epoch: moment.epoch,
      feeds: fingerprint(feeds, station),
      shown: null,
      since: null,
    };
    const sent = inLife(decodeCursor(request.cursor), moment.life);
    const reset = !sent || !isStillGood(sent, fresh, moment);
    const cursor: Cursor = reset ? fresh : sent;

    const until = cursor.page?.until ?? moment.snapshot;
    const { changes, last } = await readPage(queries, feeds, cursor, { until, station, pageRows });
    const more = last !== undefined || cursor.page !== undefined;
    const outcomes =
      more || !device
        ? { included: [], reviewed: [] }
        : await readOutcomes(queries, { device, since: cursor.shown }, wording);

    const next: Cursor = last
      ? { ...cursor, page: { ...last, until } }
      : { ...fresh, since: until, shown: more ? cursor.shown : until };
    return {
      protocol: protocolVersion,
      plant: moment.plant,
      time: moment.time,
      reset,
      changes,
      ...outcomes,
      more,
      cursor: encodeCursor({ ...next, given: { life: moment.life, durable: moment.durable } }),
    };
  });
}

async function readOutcomes(
  queries: Queries,
  range: { device: string; since: string | null },
  wording: Wording,
): Promise<Pick<PullReply, "included" | "reviewed">> {
  const included = await queries.rows<{ id: string }>(includedCommands, range);
  const items = await queries.rows<Omit<Reviewed, "error"> & { refusal: Refusal }>(
    reviewedCommands,
    range,
  );
  return {
    included: included.map(({ id }) => id),
    reviewed: items.map(({ refusal, ...item }) => ({ ...item, error: wording.refusal(refusal) })),
  };
}

function isStillGood(sent: Cursor, fresh: Cursor, moment: Moment): boolean {
  const horizon = (snapshot: string | null): bigint => BigInt(snapshot?.split(":")[1] ?? 0);
  // A cursor from the future means that the database was put back to an earlier copy.
  const isFromFuture = horizon(sent.since) > horizon(moment.snapshot);
  return sent.epoch === fresh.epoch && sent.feeds === fresh.feeds && !isFromFuture;
}

/** A tablet that is bound anew holds other rows, so it starts afresh too. */
function fingerprint(feeds: readonly Feed[], station: string | null): string {
  const texts = feeds.map(({ table, statement }) => table + statement.text).join();
  return createHash("sha256")
    .update(texts)
    .update(station ?? "")
    .digest("base64url")
    .slice(0, 12);
}

type Place = Omit<NonNullable<Cursor["page"]>, "until">;

async function readPage(
  queries: Queries,
  feeds: readonly Feed[],
  cursor: Cursor,
  { until, station, pageRows }: { until: string; station: string | null; pageRows: number },
): Promise<{ changes: Change[]; last?: Place }> {
  const changes: Change[] = [];
  for (const [feed, { table, statement }] of feeds.entries()) {
    if (cursor.page && feed < cursor.page.feed) continue;
    const after = cursor.page?.feed === feed ? cursor.page : undefined;
    // A tablet that starts afresh has nothing to remove, so it gets only the rows to keep.
    const text = `select key, stamp, case when kept then value end as value
       from (\n${statement.text}\n) feed
       where pg_visible_in_snapshot(stamp, :until)
         and stamp >= coalesce(pg_snapshot_xmin(:since), '0')
         and case when :since is null then kept else not pg_visible_in_snapshot(stamp, :since) end
         ${after ? "and (stamp, key) > (:stamp, :key)" : ""}
       order by stamp, key
       limit :most`;
    const query = bindNamed(
      { name: statement.name, text },
      { ...after, since: cursor.since, until, station, most: pageRows - changes.length },
    );
    const rows = await queries.raw<{ key: string; stamp: string; value: unknown }>(
      query.text,
      query.values,
    );
    changes.push(...rows.map(({ key, value }) => ({ table, key, value })));
    const last = rows.at(-1);
    if (last && changes.length >= pageRows) {
      return { changes, last: { feed, stamp: last.stamp, key: last.key } };
    }
  }
  return { changes };
}
