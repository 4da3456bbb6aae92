import { fold } from "@/lib/kernel/names";
import { defineTable, type View } from "@/lib/sync/replica";
import type { ClassKind } from "./schemas";

export interface ClassRow {
  kind: ClassKind;
  code: string;
  name: string;
  parent: string | null;
  /** Material codes, equipment ids or account ids, without those of the classes inside it. */
  members: string[];
  disabled: boolean;
  version: number;
}

export const classTable = defineTable<ClassRow, "kind">({
  name: "classes",
  key: ({ kind, code }) => `${kind}/${code}`,
  indexes: { kind: ({ kind }) => kind },
});

/** A class and every class inside it, out of the classes of one kind. */
export function classesWithin(classes: readonly ClassRow[], code: string): ClassRow[] {
  const within = classes.filter((each) => fold(each.code) === fold(code));
  for (const outer of within) within.push(...classes.filter(({ parent }) => parent === outer.code));
  return within;
}

export async function membersOfClass(
  view: View,
  kind: ClassKind,
  code: string,
): Promise<Set<string>> {
  const classes = await view.find(classTable, "kind", kind);
  return new Set(classesWithin(classes, code).flatMap(({ members }) => members));
}

/** Equals the database's `fn.in_class`. */
export async function isInClass(
  view: View,
  kind: ClassKind,
  member: string,
  code: string,
): Promise<boolean> {
  return (await membersOfClass(view, kind, code)).has(member);
}
