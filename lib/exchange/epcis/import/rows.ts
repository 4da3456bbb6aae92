import { rows, type Values } from "@/lib/engine/values";
import { limits } from "@/lib/kernel/limits";
import { activityIn, digest, identityOf, spareName } from "../identifiers";
import type { ImportedEvent, LotFacts } from "./schemas";

/** Each event once, with whether the files state it, declare it an error, or both. */
const eventRows = rows({
  key: "uuid",
  id_key: "uuid",
  file: "integer",
  row: "integer",
  time: "timestamptz",
  is_stated: "boolean",
  is_declared: "boolean",
  activity_id: "uuid",
  /** The activity's id in the Lotline plant that exported it. */
  own_activity: "uuid",
  name: "text",
});

/** Each thing that the events name, once. */
const lotRows = rows({
  key: "text",
  identifier: "text",
  name: "text",
  spare_name: "text",
  /** The name came with the event, and says nothing of which lot here is meant. */
  is_named: "boolean",
  is_mixed_case: "boolean",
  own_id: "uuid",
  gtin: "text",
  reference: "text",
  is_serial: "boolean",
  sscc: "text",
  material: "text",
  number: "text",
  expires: "date",
  file: "integer",
  row: "integer",
});

/** `event`, `lot` and `parent` are positions in the other two lists. */
const lineRows = rows({
  event: "integer",
  lot: "integer",
  parent: "integer",
  activity_id: "uuid",
  is_exported: "boolean",
  role: "text",
  quantity: "numeric",
  unit: "text",
  customer: "text",
  reference: "text",
});

export const importParameters = { events: eventRows, lots: lotRows, lines: lineRows };

type Draft<Row> = { -readonly [Column in keyof Row]: Row[Column] };
type EventRow = Draft<Values<typeof eventRows.rows>>;
type LotRow = Draft<Values<typeof lotRows.rows>>;
type LineRow = Values<typeof lineRows.rows>;

export function rowsOf(imported: readonly ImportedEvent[]): Values<typeof importParameters> {
  const events = new Map<string, EventRow>();
  const lots = new Mentions();
  const lines: LineRow[] = [];
  const declared = new Set(imported.filter((each) => each.isDeclaration).map(({ key }) => key));

  for (const event of imported) {
    const isCopy = events.has(event.key);
    const row = events.get(event.key) ?? eventRow(event, declared.has(event.key));
    events.set(event.key, row);
    row.is_stated ||= !event.isDeclaration;
    if (isCopy || row.is_declared) continue;

    let parent: number | undefined;
    for (const { role, lot: identifier, quantity, unit } of event.lines) {
      const lot = lots.add(identifier, event, role === "input" ? undefined : event.facts);
      if (role === "parent" || role === "emptied") parent = lot;
      lines.push({
        event: events.size,
        lot,
        parent,
        activity_id: row.activity_id,
        is_exported: Boolean(row.own_activity),
        role,
        quantity,
        unit,
        customer: event.customer,
        reference: event.reference,
      });
    }
  }
  return { events: [...events.values()], lots: lots.rows(), lines };
}

function eventRow(event: ImportedEvent, isDeclared: boolean): EventRow {
  const { key, id, file, row, time, transformation, name, lines } = event;
  const links = lines.some(({ role }) => role === "input" || role === "output");
  return {
    key,
    id_key: id && digest(id),
    file,
    row,
    time,
    name,
    is_stated: false,
    is_declared: isDeclared,
    // Derived, so that a later file finds the activity of its transformationID.
    activity_id: links ? activityId(transformation ?? key) : undefined,
    own_activity: transformation && activityIn(transformation),
  };
}

/** Marked as a UUID of version 8, as the ids that commands make are. */
function activityId(seed: string): string {
  const hex = digest(["activity", seed]);
  return `${hex.slice(0, 12)}8${hex.slice(13, 16)}8${hex.slice(17)}`;
}

class Mentions {
  private readonly lots: (LotRow & { key: string; identifier: string })[] = [];
  private readonly byIdentifier = new Map<string, number>();
  private readonly byKey = new Map<string, number>();

  /** Gives the lot's position. The first event to state a fact of it decides. */
  add(identifier: string, event: ImportedEvent, facts?: LotFacts): number {
    const position = this.byIdentifier.get(identifier) ?? this.place(identifier, event);
    const lot = this.lots[position - 1];
    if (lot && facts) {
      lot.name ??= facts.name;
      lot.material ??= facts.material;
      lot.number ??= facts.number;
      lot.expires ??= facts.expires;
    }
    return position;
  }

  rows(): LotRow[] {
    for (const lot of this.lots) {
      const name = lot.name ?? lot.identifier;
      const isLong = name.length > limits.nameLength;
      lot.is_named = lot.name != null;
      lot.spare_name = isLong || lot.is_named ? spareName(name, lot.key) : undefined;
      lot.name = isLong ? lot.spare_name : name;
      if (!lot.is_serial && !lot.is_named) lot.number ??= lot.reference;
    }
    return this.lots;
  }

  private place(identifier: string, { file, row }: ImportedEvent): number {
    const {
      key,
      gtin,
      reference,
      sscc,
      lotId: own_id,
      isSerial: is_serial,
    } = identityOf(identifier);
    const known = this.byKey.get(key);
    const position =
      known ??
      this.lots.push({ key, identifier, gtin, reference, sscc, own_id, is_serial, file, row });
    const first = this.lots[position - 1];
    if (known && first?.identifier.toLowerCase() === identifier.toLowerCase()) {
      first.is_mixed_case = true;
    }
    this.byKey.set(key, position);
    this.byIdentifier.set(identifier, position);
    return position;
  }
}
