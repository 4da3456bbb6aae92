import { Problem } from "@/lib/kernel/errors";
import { compare, isZero, subtract, sum, type Quantity } from "@/lib/kernel/quantity";
import { requireRight } from "../../definitions/plan-records";
import type { Fields } from "../../definitions/sections";
import type { Change } from "../../format";
import { quoted, readTime } from "../values";
import { lotStatuses } from "../vocabulary";
import type { Context } from "./context";
import type { Lot, StoredLot } from "./match-lots";
import { Properties } from "./properties";

type FieldChange = NonNullable<Change["fields"]>[number];

export function planLots(context: Context, lots: readonly Lot[]): void {
  if (lots.length === 0) return;
  // The notes tell what stock the plant has.
  requireRight(context.planning.job.actor, "lots.read");
  const planner = new LotPlanner(context, new Properties(context, "lot", lots));
  for (const lot of lots) context.plan.attempt(lot.at, () => planner.add(lot));
}

/** The lot, then those that it is inside. What a sublot does not say, it takes from them. */
function lineOf(lot: Lot): Lot[] {
  return lot.outer ? [lot, ...lineOf(lot.outer)] : [lot];
}

function nearest<Value>(lot: Lot, read: (lot: Lot) => Value | null | undefined): Value | undefined {
  return (
    lineOf(lot)
      .map(read)
      .find((value) => value != null) ?? undefined
  );
}

function statusesOf(lot: Lot): string[] {
  return lineOf(lot).flatMap(({ statuses }) => statuses);
}

function hasHadStock(stored: StoredLot | undefined): boolean {
  return stored !== undefined && stored.quantity !== null && !stored.isUncounted;
}

function expiryOf({ own: { expires } }: Lot): string | undefined {
  const date = expires && readTime(expires.text)?.date;
  if (!expires || date) return date;
  throw new Problem("b2mml.time", { name: expires.name, value: quoted(expires.text) });
}

class LotPlanner {
  /** New lots that get all their stock, that of their sublots too, from a lot of the plant's. */
  private readonly splitOff = new Set<Lot>();
  private readonly totals = new Map<Lot, Quantity | undefined>();

  constructor(
    private readonly context: Context,
    private readonly properties: Properties,
  ) {}

  add(lot: Lot): void {
    if (lot.stored || lot.storedInner.length > 0) this.update(lot);
    else this.create(lot);
  }

  private send(lot: Lot, type: string, input: Fields): void {
    this.context.plan.commands.push({ type, input, at: lot.at, name: lot.name });
  }

  private reason({ at }: Lot, status?: string): string {
    return `B2MML, ${quoted(at.file)}${status === undefined ? "" : `: ${quoted(status)}`}`;
  }

  /** A lot's quantity covers its sublots. */
  private totalOf(lot: Lot): Quantity | undefined {
    if (!this.totals.has(lot)) {
      const { context } = this;
      const stated = context.plan.attempt(lot.amounts[0]?.at ?? lot.at, () =>
        context.quantityOf(lot.material, lot.amounts),
      );
      this.totals.set(lot, stated ?? (lot.inner.length > 0 ? this.innerTotal(lot) : undefined));
    }
    return this.totals.get(lot);
  }

  private innerTotal({ inner }: Lot): Quantity {
    return sum(inner.map((each) => this.totalOf(each) ?? "0"));
  }

  private pathOf(location: string | undefined): string | undefined {
    const path = location && this.context.pathOf(location);
    if (location === undefined || path) return path;
    throw new Problem("b2mml.location", { name: quoted(location) });
  }

  private valuesOf(lot: Lot): Map<string, string> {
    return this.properties.valuesOf(
      lineOf(lot)
        .reverse()
        .flatMap(({ properties }) => properties),
    );
  }

  private create(lot: Lot): void {
    const { plan } = this.context;
    const { name, material, outer, at } = lot;
    const statuses = statusesOf(lot);
    const gone = statuses.find((status) => lotStatuses.get(status) === "gone");
    if (gone) return plan.note("b2mml.lot-gone", { name, status: quoted(gone) }, at);

    const total = this.totalOf(lot) ?? "0";
    const location =
      this.pathOf(nearest(lot, (each) => each.location)) ??
      nearest(lot, ({ stored }) => stored?.location);
    const values = Object.fromEntries(this.valuesOf(lot));
    const hasValues = Object.keys(values).length > 0;

    if (outer && (this.splitOff.has(outer) || hasHadStock(outer.stored))) {
      // Receiving it would count twice what its lot already holds.
      this.splitOff.add(lot);
      this.send(lot, "lot.split", { lot: outer.name, into: [{ name, quantity: total }], location });
      if (hasValues) this.setValues(lot, name, values);
    } else {
      const quantity = subtract(total, this.innerTotal(lot));
      if (lot.inner.length > 0 && compare(quantity, "0") < 0) {
        throw new Problem("b2mml.sublots-exceed", { name, total, inner: this.innerTotal(lot) });
      }
      if (lot.inner.length > 0 && isZero(quantity)) return;
      this.send(lot, "lot.receive", {
        name,
        material,
        quantity,
        location,
        number: outer ? lineOf(lot).at(-1)?.id : (lot.own.number?.text ?? lot.id),
        supplier: nearest(lot, ({ own }) => own.supplier?.text),
        expires: nearest(lot, (each) => expiryOf(each) ?? each.stored?.expires),
        properties: hasValues ? values : undefined,
      });
    }
    const isInsideHeld = lineOf(lot).some(({ stored }) => stored?.isHeld);
    const barring = statuses.find((status) => !lotStatuses.has(status));
    if (barring !== undefined || isInsideHeld) this.hold(lot, name, barring);
    plan.count("lots", { action: "add", name, file: at.file, row: at.row });
  }

  private hold(lot: Lot, name: string, status: string | undefined): void {
    this.send(lot, "lot.hold", { lots: [name], reason: this.reason(lot, status) });
    const key = status === undefined ? "held-with-lot" : "held";
    this.context.plan.note(`b2mml.${key}`, { name, status: quoted(status ?? "") }, lot.at);
  }

  private setValues(lot: Lot, record: string, values: Fields): void {
    this.send(lot, "property.set", { kind: "lot", record, values, reason: this.reason(lot) });
  }

  /** A document can hold a lot and set its properties. The plant's own ledger rules the rest. */
  private update(lot: Lot): void {
    const { stored, storedInner, name, at } = lot;
    const family = stored ? [stored, ...storedInner] : storedInner;
    const total = lot.amounts.length > 0 ? this.totalOf(lot) : undefined;
    const isFirstCount =
      (stored?.isUncounted || stored?.isHistory) && family.length + lot.inner.length === 1;
    const fields: FieldChange[] = [];
    if (isFirstCount && total !== undefined && !isZero(total)) {
      this.count(lot, total);
      fields.push({ field: "quantity", from: stored.quantity, to: total });
    } else {
      const kept = sum(family.map(({ quantity }) => quantity ?? "0"));
      if (total !== stored?.quantity) this.noteKept(lot, "quantity", total, kept);
      const path = lot.location && (this.context.pathOf(lot.location) ?? quoted(lot.location));
      this.noteKept(lot, "location", path, family[0]?.location);
    }
    this.noteKept(lot, "expires", expiryOf(lot), family[0]?.expires);
    fields.push(...this.planValues(lot), ...this.planHolds(lot, family));

    const change = { action: "change" as const, name, file: at.file, row: at.row, fields };
    if (stored || fields.length > 0) {
      this.context.plan.count("lots", fields.length > 0 ? change : undefined);
    }
  }

  private count(lot: Lot, quantity: Quantity): void {
    const { name, material, stored } = lot;
    if (stored?.isHistory) {
      stored.expires ??= expiryOf(lot) ?? null;
      const expires = stored.expires ?? undefined;
      this.send(lot, "lot.receive", { name, material, quantity, expires, joinsHistory: true });
    } else this.send(lot, "lot.adjust", { lot: name, quantity, reason: this.reason(lot) });
    const location = this.pathOf(lot.location);
    if (location && location !== stored?.location) {
      this.send(lot, "lot.move", { lots: [name], location });
    }
  }

  private noteKept(lot: Lot, field: string, given?: string, kept?: string | null): void {
    if (given === undefined || given === kept) return;
    const values = { name: lot.name, field, given, kept: kept ?? null };
    this.context.plan.note("b2mml.kept", values, lot.at);
  }

  private planValues(lot: Lot): FieldChange[] {
    if (!lot.stored) return [];
    const before = new Map(lot.stored.values);
    const changed = [...this.valuesOf(lot)].filter(([name, value]) => before.get(name) !== value);
    if (changed.length > 0) this.setValues(lot, lot.name, Object.fromEntries(changed));
    return changed.map(([field, to]) => ({ field, from: before.get(field) ?? null, to }));
  }

  private planHolds(lot: Lot, family: StoredLot[]): FieldChange[] {
    const status = statusesOf(lot).find((each) => !lotStatuses.has(each));
    if (status === undefined) {
      const [given] = lot.statuses;
      if (given && lot.stored?.isHeld) this.noteKept(lot, "status", quoted(given), "hold");
      return [];
    }
    const free = family.filter(({ isHeld, isClosed }) => !isHeld && !isClosed);
    for (const each of free) {
      this.hold(lot, each.name, status);
      // It may be listed again as a sublot.
      each.isHeld = true;
    }
    return free.length > 0 ? [{ field: "status", from: null, to: "hold" }] : [];
  }
}
