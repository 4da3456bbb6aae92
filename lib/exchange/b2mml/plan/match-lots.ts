import type { Queries } from "@/lib/db/database";
import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import { fold } from "@/lib/kernel/names";
import type { Plan } from "../../definitions/plan";
import { checkedName } from "../read/common";
import type { Contents, LotRecord } from "../read/contents";
import findLots from "../sql/find-lots.sql";

export interface StoredLot {
  name: string;
  /** Folded names and numbers of the lots that it is part of. */
  partOf: string[];
  material: string | null;
  quantity: string | null;
  expires: string | null;
  location: string | null;
  isHeld: boolean;
  isClosed: boolean;
  /** Imported links made it, and it has no stock yet. */
  isHistory: boolean;
  /** It was announced without a quantity, and has had none since. */
  isUncounted: boolean;
  values: [property: string, value: string][];
}

export interface Lot extends LotRecord {
  name: string;
  material: string;
  stored?: StoredLot;
  /** For a sublot, its lot. */
  outer?: Lot;
  inner: Lot[];
  /** The plant's lots that are parts of it, whether or not the document lists them. */
  storedInner: StoredLot[];
}

/** One for each lot that the documents name, a lot before its sublots. */
export async function matchLots(queries: Queries, contents: Contents, plan: Plan): Promise<Lot[]> {
  if (contents.lots.length === 0) return [];
  const stored = new Map<string, StoredLot>();
  async function find(names: string[]): Promise<void> {
    const found = await queries.rows<StoredLot>(findLots, { names: [...new Set(names.map(fold))] });
    for (const lot of found) {
      const earlier = stored.get(fold(lot.name))?.partOf ?? [];
      stored.set(fold(lot.name), { ...lot, partOf: [...earlier, ...lot.partOf] });
    }
  }
  const idsOf = ({ id, parent }: LotRecord): string[] => (parent ? [parent, id] : [id]);
  await find(contents.lots.flatMap(idsOf));

  const listed = new Map([
    ...contents.materials.flatMap(({ id, lots }) => lots.map((lot) => [fold(lot), id] as const)),
    ...contents.lots.flatMap(({ id, material }) =>
      material ? [[fold(id), material] as const] : [],
    ),
  ]);
  const records = contents.lots.flatMap((record) => {
    const keys = idsOf(record).map(fold);
    const material =
      record.material ??
      keys.map((key) => listed.get(key) ?? stored.get(key)?.material).find(Boolean) ??
      plan.attempt(record.at, () => materialOfBlock(record, plan));
    if (material) listed.set(fold(record.id), material);
    return material ? { ...record, material } : [];
  });
  await find(records.flatMap((each) => idsOf(each).map((id) => longName(each.material, id))));

  const matcher = new Matcher(stored);
  for (const record of records) matcher.add(record);
  return matcher.finish(plan);
}

/** Some senders put a material's lots in a block whose ID is the material's. */
function materialOfBlock({ id, header, at }: LotRecord, plan: Plan): string {
  if (header.id === undefined) throw new Problem("b2mml.no-material", { id });
  const material = checkedName(header.id, "ID");
  plan.note("b2mml.material-of-block", { id, material }, at);
  return material;
}

/** Lot numbers repeat across materials, and names must not. */
const longName = (material: string, id: string): string => `${material}-${id}`;

class Matcher {
  private readonly lots = new Map<string, Lot>();

  constructor(private readonly stored: ReadonlyMap<string, StoredLot>) {}

  add(record: LotRecord & { material: string }): Lot {
    const { id, parent, material, at, header } = record;
    const bare = { at, header, material, statuses: [], amounts: [], own: {}, properties: [] };
    const outer = parent === undefined ? undefined : this.add({ ...bare, id: parent });
    const holder = this.lots.get(fold(id)) ?? this.stored.get(fold(id));
    const isTaken = holder !== undefined && fold(holder.material ?? "") !== fold(material);
    const name = isTaken ? longName(material, id) : id;

    const earlier = this.lots.get(fold(name));
    const stored = this.stored.get(fold(name));
    const lot: Lot = earlier ?? { ...bare, id, name, stored, inner: [], storedInner: [] };
    this.lots.set(fold(name), lot);
    if (record.statuses.length > 0) lot.statuses = record.statuses;
    lot.location = record.location ?? lot.location;
    lot.own = { ...lot.own, ...record.own };
    for (const amount of record.amounts) lot.amounts.push(amount);
    for (const property of record.properties) lot.properties.push(property);
    if (outer && !lot.outer && outer !== lot) {
      lot.outer = outer;
      outer.inner.push(lot);
    }
    return lot;
  }

  finish(plan: Plan): Lot[] {
    const lots = [...this.lots.values()];
    const keyOf = (material: string | null, name: string): string => fold(`${material}\n${name}`);
    const byKey = new Map(
      lots.flatMap((lot) =>
        [lot.id, lot.name].map((name) => [keyOf(lot.material, name), lot] as const),
      ),
    );
    for (const each of this.stored.values()) {
      for (const lot of new Set(each.partOf.map((name) => byKey.get(keyOf(each.material, name))))) {
        if (lot && lot.stored !== each) lot.storedInner.push(each);
      }
    }
    const limit = limits.containerDepth;
    const tooDeep = lots.find((lot) => depthOf(lot) > limit);
    if (!tooDeep) return lots.sort((a, b) => depthOf(a) - depthOf(b));
    plan.fault("b2mml.too-deep", { id: tooDeep.id, limit }, tooDeep.at);
    return [];
  }
}

/** It stops past the limit, which a circle reaches too. */
function depthOf(lot: Lot): number {
  let depth = 1;
  for (let at = lot.outer; at && depth <= limits.containerDepth; at = at.outer) depth++;
  return depth;
}
