import { Problem } from "@/lib/kernel/errors";
import { fold } from "@/lib/kernel/names";
import type { Place } from "../../definitions/plan";
import type { Entry } from "../../definitions/plan-records";
import type { Amount } from "../read/common";
import type { MaterialRecord } from "../read/contents";
import { quoted } from "../values";
import type { Context } from "./context";

/** A lot or an order that names a material. */
export interface Mention {
  material: string;
  name?: string;
  amounts: readonly Amount[];
  at: Place;
}

interface Wanted {
  code: string;
  at: Place;
  definition?: MaterialRecord;
  mentions: Mention[];
}

const pieces = "ea";

export function planMaterials(
  context: Context,
  records: readonly MaterialRecord[],
  mentions: readonly Mention[],
): void {
  const wanted = new Map<string, Wanted>();
  function find(code: string, at: Place): Wanted {
    const found = wanted.get(fold(code)) ?? { code, at, mentions: [] };
    wanted.set(fold(code), found);
    return found;
  }
  for (const record of records) {
    const found = find(record.id, record.at);
    const { name = found.definition?.name, own } = record;
    found.definition = { ...record, name, own: { ...found.definition?.own, ...own } };
  }
  for (const mention of mentions) find(mention.material, mention.at).mentions.push(mention);

  const entries = [...wanted.values()].flatMap(
    (each) => context.plan.attempt(each.at, () => entryOf(context, each)) ?? [],
  );
  context.save("materials", entries);
}

function entryOf(context: Context, wanted: Wanted): Entry | undefined {
  const { code, at, definition, mentions } = wanted;
  const existing = context.current<{ unit: string | null }>("materials", { code });
  const isCounted = definition?.own.unit ?? mentions.some(({ amounts }) => amounts.length > 0);
  // A material that only imported history made has no unit, and an export shows it so.
  if (existing?.unit === null && !isCounted && mentions.length > 0) return undefined;
  const unit = unitOf(context, wanted, existing?.unit ?? undefined);
  context.materialUnits.set(fold(code), unit);
  if (!definition && existing?.unit) return undefined;

  if (!definition && !existing) context.plan.note("b2mml.new-material", { code, unit }, at);
  const mentioned = existing ? undefined : mentions.find(({ name }) => name)?.name;
  const name = definition?.name ?? mentioned;
  const days = definition?.own.shelfLifeDays;
  const given = { ...(name && { name }), ...(days && { shelfLifeDays: Number(days.text) }) };
  return { record: { code, unit, ...given }, at };
}

function unitOf(context: Context, wanted: Wanted, existing: string | undefined): string {
  const { code, at, definition, mentions } = wanted;
  const stated = definition?.own.unit?.text;
  if (stated === undefined && existing !== undefined) return existing;
  const written = stated
    ? [stated]
    : mentions.flatMap(({ amounts }) => amounts.flatMap(({ unit }) => unit ?? []));
  const known = context.unit(written.find((each) => context.unit(each)));
  if (known) return known.code;
  if (written[0]) throw new Problem("b2mml.unit", { unit: quoted(written[0]) });
  // Once a lot or an order counts in it, a wrong unit cannot be put right.
  if (mentions.length > 0) throw new Problem("b2mml.no-unit", { code });
  context.plan.note("b2mml.unit-assumed", { code, unit: pieces }, at);
  return pieces;
}
