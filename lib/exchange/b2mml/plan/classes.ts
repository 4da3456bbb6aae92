import { fold } from "@/lib/kernel/names";
import type { ClassRecord } from "../read/contents";
import type { Context } from "./context";

/** A document seldom lists all of a class, so members are added and never taken out. */
export function planClasses(context: Context, records: readonly ClassRecord[]): void {
  const merged = new Map<string, ClassRecord>();
  function merge({ members, name, parent, ...identity }: ClassRecord): void {
    const key = `${identity.kind}/${fold(identity.id)}`;
    const record = merged.get(key) ?? { ...identity, members: [] };
    merged.set(key, record);
    record.name ??= name;
    record.parent ??= parent;
    for (const member of members) record.members.push(member);
  }
  for (const record of records) merge(record);
  for (const { kind, parent, at } of records) {
    if (parent !== undefined) merge({ kind, id: parent, at, members: [] });
  }

  const entries = [...merged.values()].map(({ kind, id: code, name, parent, members, at }) => {
    const existing = context.current<{ members: string[] }>("classes", { kind, code });
    const all = new Map(existing?.members.map((member) => [fold(member), member]));
    for (const member of members) if (!all.has(fold(member))) all.set(fold(member), member);
    const given = { ...(name && { name }), ...(parent && { parent }) };
    return { record: { kind, code, ...given, members: [...all.values()] }, at };
  });
  context.save("classes", entries);
}
