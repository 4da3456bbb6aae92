import type { ActionContent, MentionedWork } from "@/lib/features/signatures/content";
import { signOfflineInput } from "@/lib/features/signatures/statement";
import { timeSchema } from "@/lib/kernel/dates";
import { idSchema } from "@/lib/kernel/names";

/**
 * A command's input with names in place of ids and times as people write them. What is empty, or is
 * an id that names nothing yet, is left out; so is a mentioned command, which is shown apart.
 */
export function readable(
  value: unknown,
  mentions: ActionContent["mentions"],
  time: (time: string) => string,
): unknown {
  if (Array.isArray(value)) {
    const items = value.flatMap((item) => [readable(item, mentions, time) ?? []].flat());
    return items.length > 0 ? items : undefined;
  }
  if (value instanceof Object) {
    const fields = Object.entries(value)
      .map(([name, cell]): [string, unknown] => [name, readable(cell, mentions, time)])
      .filter(([, cell]) => cell !== undefined);
    // A tablet gives a lot by both id and name, which then say the same.
    const isOneName = fields.every(
      ([name, cell]) => (name === "id" || name === "name") && cell === fields[0]?.[1],
    );
    if (fields.length === 0 || (isOneName && fields.some(([name]) => name === "id"))) {
      return fields[0]?.[1];
    }
    return Object.fromEntries(fields.map(([name, cell]) => [name === "id" ? "for" : name, cell]));
  }
  const id = idSchema.safeParse(value).data;
  if (id) return typeof mentions[id] === "string" ? mentions[id] : undefined;
  return timeSchema.safeParse(value).success ? time(String(value)) : value;
}

/** Most of an offline signature is keys and hashes, which tell a reader nothing. */
export function gistOf({ input }: MentionedWork): unknown {
  const signature = signOfflineInput.safeParse(input).data;
  if (!signature) return input;
  const { meaning, decision, comment, record } = signature.statement;
  return { signer: signature.signer.name, record: record.id, meaning, decision, comment };
}
