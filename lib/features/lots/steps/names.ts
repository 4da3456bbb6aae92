import { execute, fetch, refuseIfAny, type Step, type Steps } from "@/lib/engine/steps";
import freeNamesSql from "../sql/free-names.sql";
import nameClashes from "../sql/name-clashes.sql";
import takenNames from "../sql/taken-names.sql";

/** Refuses, listing them, the names in a list's column that repeat or are taken. */
export function checkNames(names: string): Steps {
  return [
    fetch("clashes", nameClashes, { name: "text", yielding_id: "uuid" }, { with: { names } }),
    refuseIfAny(takenNames, "lot.name-taken", { onlyIf: "clashes" }),
  ];
}

/** Renames the reversed lots whose names are wanted again. It goes just before the insert. */
export function freeNames(yielding = "clashes.yielding_id"): Step {
  return execute(freeNamesSql, { with: { yielding }, onlyIf: yielding });
}
