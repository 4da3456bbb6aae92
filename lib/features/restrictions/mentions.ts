import type { Queries } from "@/lib/db/database";
import { idSchema, storable } from "@/lib/kernel/names";
import hiddenAmong from "./sql/hidden-among.sql";

export interface Mention {
  /** A name or an id. */
  text: string;
  /** The field that held it. */
  field: string;
  /** Otherwise it is a record about a lot, such as a run. */
  isLot: boolean;
}

/** These never name a lot, so a serial called "100" does not make that quantity a mention of it. */
const otherFields = new Set(
  `quantity secondQuantity unit material number seq limit cursor next
  type kind status role code`.split(/\s+/),
);

function* textsIn(value: unknown, field = ""): Generator<Omit<Mention, "isLot">> {
  if (typeof value === "string") {
    // A refusal may give several names as one text.
    for (const text of new Set([value, ...value.split(", ")])) {
      // As `nameSchema` will read it.
      yield { text: storable(text).trim().normalize("NFC"), field };
    }
  } else if (Array.isArray(value)) {
    for (const each of value) yield* textsIn(each, field);
  } else if (value instanceof Object) {
    for (const [key, each] of Object.entries(value)) {
      if (typeof each !== "string" || !otherFields.has(key)) yield* textsIn(each, key);
    }
  }
}

/** For each JSON value, the first name or id in it that stands for a hidden record. */
export async function findMentions(
  queries: Queries,
  lacks: readonly string[],
  values: readonly unknown[],
): Promise<(Mention | undefined)[]> {
  const texts = values.map((value) => [...textsIn(value)]);
  const names = [...new Set(texts.flat().map(({ text }) => text))];
  if (names.length === 0) return [];
  const ids = names.filter((text) => idSchema.safeParse(text).success);
  const rows = await queries.rows<Omit<Mention, "field">>(hiddenAmong, { lacks, names, ids });
  const hidden = new Map(rows.map(({ text, isLot }) => [text, isLot]));
  return texts.map((each) => {
    const found = each.find(({ text }) => hidden.has(text));
    return found && { ...found, isLot: hidden.get(found.text) === true };
  });
}
