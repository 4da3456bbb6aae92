import type { ClassKind } from "@/lib/features/classes/schemas";
import { outputKinds } from "@/lib/features/operations/schemas";
import type { RecordKind } from "@/lib/features/properties/schemas";
import type { HideableKind } from "@/lib/features/revisions/hiding/schemas";
import { many, optional, required, type Field, type Relation, type Writing } from "./define";

export const times = {
  _createdOn: optional("time", "When it was created."),
  _modifiedOn: optional("time", "When it last changed. Null until then."),
};

/** For a record that is known by a name or code, in any case. */
export function named(description: string): Record<string, Field> {
  return {
    id: required("text", description, "folded"),
    iid: required("id", "An internal id, which never changes."),
    ...times,
  };
}

export const version = required("integer", "Counts its edits, from 1.");

const versionStates = ["draft", "for-review", "approved", "active", "deprecated"];

export const standing = {
  description: required("text", "Its name."),
  version,
  versionState: required(
    { name: "VersionState", values: versionStates },
    "ACTIVE, or DEPRECATED once it is disabled or replaced.",
  ),
  disabled: required("boolean", "Whether it has been deleted, which only takes it out of use."),
};

export const masterData = {
  ...standing,
  effectiveStart: optional("time", "When it came into use."),
  effectiveEnd: optional("time", "When it went out of use."),
};

export const materialUse = {
  materialUse: required(
    { name: "MaterialUse", values: ["consumed", "produced"] },
    "Whether it is an input or an output.",
  ),
  outputKind: optional({ name: "OutputKind", values: outputKinds }, "What kind of output it is."),
  quantity: optional("decimal", "How much."),
  unit: optional("text", "The quantity's unit."),
};

export function properties(kind: RecordKind, from: string): Relation {
  return many("Property", "The values of the plant's own fields.", {
    from,
    to: "record",
    where: (row) => `${row}.kind = '${kind}'`,
  });
}

export const classTypes: Record<ClassKind, string> = {
  equipment: "EquipmentClass",
  material: "MaterialClass",
  person: "PersonnelClass",
};

export function classesOf(kind: ClassKind, from: string): Relation {
  return many(classTypes[kind], "The classes that name it as a member.", {
    from,
    to: "id",
    via: (member) =>
      `(select code from classes where kind = '${kind}' and ${member} = any(members))`,
  });
}

export function hiding(kind: HideableKind, key = "code"): Pick<Writing, "disable" | "enable"> {
  return {
    disable: (stored) => ({ type: "record.hide", input: { kind, code: stored[key] } }),
    enable: (stored) => ({ type: "record.restore", input: { kind, code: stored[key] } }),
  };
}

/** For a command that both adds and updates. Version 0 refuses a record that exists. */
export function defining(type: string, always = {}): Pick<Writing, "add" | "update"> {
  return {
    add: (input) => ({ type, input: { ...always, ...input, version: 0 } }),
    update: (stored, changes) => ({ type, input: { ...always, ...stored, ...changes } }),
  };
}

/** The same, for a command that takes the whole record and clears what is left out. */
export function replacing(
  type: string,
  clearable: readonly string[],
): Pick<Writing, "add" | "update"> {
  return {
    ...defining(type),
    update(stored, changes) {
      const kept = Object.entries({ ...stored, ...changes }).filter(
        ([name, value]) => value !== null || !clearable.includes(name),
      );
      return { type, input: Object.fromEntries(kept) };
    },
  };
}

/** "is true" keeps it a look in one hash table, where a join could become a loop. */
export function isHiddenLot(id: string): string {
  return `(${id} in (select id from hidden_lot)) is true`;
}

/** A run is restricted whole if any lot of it is, as in the list of runs. */
export function isHiddenRun(row: string): string {
  return `${row}.run in (select id from hidden_run)
    or exists (select from run_uses where run_id = ${row}.run and ${isHiddenLot("lot_id")})`;
}
