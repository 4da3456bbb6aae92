import type { Statement } from "@/lib/db/statement";

/** A statement written in the module itself. The logs and `explain` call it by `name`. */
export function sql(name: string, text: string): Statement {
  if (typeof text !== "string") throw new Error("sql takes a name and then the statement's text");
  return { name, text };
}
