import type { Statement } from "@/lib/db/statement";
import type { Lock, LockClaim } from "@/lib/engine/define";
import { constant, fetchOne, refuseIfAny, type Steps } from "@/lib/engine/steps";
import describeChange from "./sql/describe-change.sql";
import lockMasterData from "./sql/lock-master-data.sql";
import staleVersion from "./sql/stale-version.sql";

export const masterDataLock: Lock = { statement: lockMasterData, rank: 10 };

/** Edits of one kind of record take turns. They are rare, and production never waits for them. */
export function editing(kind: string): LockClaim[] {
  return [{ lock: masterDataLock, keys: [kind] }];
}

const recordColumns = { record: "jsonb", version: "integer", command_seq: "bigint" } as const;

/**
 * Keeps the record as `:current`, and refuses if the parameter `:version` is stale.
 * `read` gives the record as JSON, with its `version` and `command_seq`.
 */
export function guardVersion(read: Statement, key: string): Steps {
  return [
    fetchOne("current", read, recordColumns),
    refuseIfAny(staleVersion, ["record.exists", "record.changed"], {
      with: { key },
      onlyIf: "version",
    }),
  ];
}

/** Reads the record again as `:saved`, and keeps old and new as `:change.entries` for the audit. */
export function auditChange(read: Statement, kind: string, key: string): Steps {
  return [
    fetchOne("saved", read, recordColumns),
    fetchOne(
      "change",
      describeChange,
      { entries: "jsonb" },
      { with: { record: constant(kind), key, old: "current.record", new: "saved.record" } },
    ),
  ];
}
