import type { AnyTable, Change, Table, View, Viewed } from "../replica";
import type { Storage, StoredRecord } from "./storage";

// No name or key can hold a line break.
const joined = (...parts: string[]): string => parts.join("\n");

export function recordId({ table, key }: Pick<Change, "table" | "key">): string {
  return joined(table, key);
}

export function toRecord(tables: readonly AnyTable[], change: Change): StoredRecord {
  const table = tables.find(({ name }) => name === change.table) as Table<unknown, string>;
  const tags = Object.entries(table?.indexes ?? {}).flatMap(([index, valueOf]) => {
    const value = valueOf(change.value);
    return value === null ? [] : [joined(change.table, index, value)];
  });
  return { id: recordId(change), value: change.value, tags };
}

function viewed<Row>({ value, pending }: StoredRecord): Viewed<Row> {
  return (pending ? { ...(value as Row), pending } : value) as Viewed<Row>;
}

/** Predictions are written into the store beside the server's rows, so reading needs no merge. */
export function viewOf({ records }: Storage): View {
  return {
    get: <Row>({ name }: { name: string }, key: string) =>
      records.get(joined(name, key)).then((record) => record && viewed<Row>(record)),
    all: <Row>({ name }: { name: string }) =>
      records
        .where("id")
        .startsWith(joined(name, ""))
        .toArray((found) => found.map(viewed<Row>)),
    find<Row>(
      { name }: { name: string },
      index: string,
      value: string,
      { prefix = false, limit = Infinity } = {},
    ) {
      const tags = records.where("tags");
      const tag = joined(name, index, value);
      return (prefix ? tags.startsWith(tag) : tags.equals(tag))
        .limit(limit)
        .toArray((found) => found.map(viewed<Row>));
    },
  };
}
