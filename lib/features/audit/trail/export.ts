import Cursor from "pg-cursor";
import type { Database } from "@/lib/db/database";
import { bindNamed } from "@/lib/db/statement";
import type { Wording } from "@/lib/kernel/messages";
import type { Change, TrailEntry } from "../schemas";
import { changesIn, namesFor, type ChangeRow } from "./changes";
import { readEntries, type Filter } from "./entries";
import listChanges from "./sql/list-changes.sql";

const entriesPerPage = 200;
const changesPerPage = 200;

export interface WholeEntry {
  entry: Omit<TrailEntry, "changes" | "hasMoreChanges">;
  changes: Iterable<Change> | AsyncIterable<Change>;
}

/** Every entry up to `through`, oldest first, with all its changes. Only a page is in memory. */
export async function* wholeEntries(
  database: Database,
  filter: Filter,
  through: string,
  wording: Wording,
): AsyncGenerator<WholeEntry> {
  for (let after = "0"; ;) {
    const range = {
      after,
      through,
      limit: entriesPerPage,
      changeLimit: changesPerPage,
      withInput: true,
    };
    const page = await database.snapshot((queries) => readEntries(queries, filter, range, wording));
    for (const { changes, hasMoreChanges, ...entry } of page) {
      after = String(entry.number);
      yield {
        entry,
        changes: hasMoreChanges ? allChanges(database, after, filter.lot, wording) : changes,
      };
    }
    if (page.length < entriesPerPage) return;
  }
}

/** One command can change a million lots. */
async function* allChanges(
  database: Database,
  seq: string,
  lot: string | undefined,
  wording: Wording,
): AsyncGenerator<Change> {
  const { text, values } = bindNamed(listChanges, { seqs: [seq], lot, limit: null });
  const client = await database.pool.connect();
  const cursor = client.query(new Cursor<ChangeRow>(text, values));
  try {
    for (let rows; (rows = await cursor.read(changesPerPage * 10)).length > 0;) {
      const named = await namesFor(database, rows);
      for (const row of rows) yield* changesIn(row, named, wording);
    }
  } finally {
    // The cursor may be open still, if the download was broken off.
    client.release(true);
  }
}

export async function* asJson(
  heading: object,
  entries: AsyncIterable<WholeEntry>,
): AsyncGenerator<Uint8Array> {
  const opened = (value: object): string => JSON.stringify(value).slice(0, -1);
  let text = `${opened(heading)},"entries":[`;
  let separator = "\n";
  for await (const { entry, changes } of entries) {
    text += `${separator}${opened(entry)},"changes":[`;
    separator = "";
    for await (const change of changes) {
      text += separator + JSON.stringify(change);
      separator = ",";
      if (text.length > 65_536) {
        yield Buffer.from(text);
        text = "";
      }
    }
    yield Buffer.from(`${text}]}`);
    [text, separator] = ["", ",\n"];
  }
  yield Buffer.from(`${text}\n]}\n`);
}
