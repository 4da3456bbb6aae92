import type { Statement } from "@/lib/db/statement";
import type { Feature } from "../feature";
import type { History, SealedTable } from "../history";
import { productionHistory } from "./production-history";

export type WholeHistory = Required<History>;

export function historyOf(features: readonly Feature[]): WholeHistory {
  const parts: History[] = [productionHistory, ...features.flatMap(({ history = [] }) => history)];
  return {
    sealed: parts.flatMap(({ sealed = [] }) => sealed),
    current: parts.flatMap(({ current = [] }) => current),
    checks: parts.flatMap(({ checks = [] }) => checks),
  };
}

export function changingColumns({ mutable = [], marks = [] }: SealedTable): string[] {
  return [...mutable, ...marks.flatMap((mark) => [mark.column, ...(mark.with ?? [])])];
}

/** The chain itself is guarded too, but cannot be sealed. */
export function guardedTables({ sealed }: WholeHistory): SealedTable[] {
  return [...sealed, { table: "seals" }, { table: "integrity_reports" }];
}

export function guardsOf(history: WholeHistory): Statement {
  const calls = guardedTables(history).map(
    (each) => `select fn.guard_history('${each.table}', '{${changingColumns(each).join()}}');`,
  );
  return { name: "history-guards", text: calls.join("\n") };
}
