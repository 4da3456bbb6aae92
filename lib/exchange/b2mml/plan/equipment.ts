import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import { fold } from "@/lib/kernel/names";
import type { Entry } from "../../definitions/plan-records";
import type { EquipmentRecord } from "../read/contents";
import type { Context } from "./context";

/** Ids such as `Mine.North` and `Site/Line` repeat their parent's, which a path already shows. */
export function nameFromId(id: string, parentId: string | undefined): string {
  const prefix = `${parentId}.`;
  const own = parentId !== undefined && id.startsWith(prefix) ? id.slice(prefix.length) : id;
  return (
    own
      .split("/")
      .findLast((part) => part.trim() !== "")
      ?.trim() ?? id
  );
}

export function planEquipment(context: Context, records: readonly EquipmentRecord[]): void {
  const tree = new Tree(context, records);
  const entries = [...tree.nodes.values()].flatMap(
    (node) => context.plan.attempt(node.at, () => tree.entryOf(node)) ?? [],
  );
  context.save("equipment", entries);
}

type Node = Pick<EquipmentRecord, "id" | "at" | "level" | "parent"> & {
  own?: EquipmentRecord["own"];
  /** A scope says that it is somewhere inside, not that it is directly under it. */
  within?: string;
};

class Tree {
  readonly nodes = new Map<string, Node>();
  private readonly plantPaths: Map<string, string>;
  private readonly holders = new Map<string, string>();

  constructor(
    private readonly context: Context,
    records: readonly EquipmentRecord[],
  ) {
    this.plantPaths = new Map(context.paths);
    for (const record of records) context.plan.attempt(record.at, () => this.merge(record));
    for (const record of records) this.readScope(record);
  }

  entryOf(node: Node): Entry {
    const { id, level, own, at } = node;
    const path = this.pathOf(node, 1);
    const holder = this.holders.get(fold(path));
    if (holder !== undefined) throw new Problem("b2mml.same-path", { id, other: holder, path });
    this.holders.set(fold(path), id);
    this.context.place(id, path);
    const capacity = own?.capacity && Number(own.capacity.text);
    const isNew = !this.plantPaths.has(fold(id));
    if (isNew && level === undefined) this.context.plan.note("b2mml.no-level", { id }, at);
    const record = { path, ...(isNew && { id }), ...(level && { level }) };
    return { record: capacity === undefined ? record : { ...record, capacity }, at };
  }

  /** A document may list a piece once in full, and again by its id under its parent. */
  private merge({ id, at, level, parent, own }: Node): void {
    const node = this.nodes.get(fold(id)) ?? { id, at };
    this.nodes.set(fold(id), node);
    if (parent !== undefined && fold(node.parent ?? parent) !== fold(parent)) {
      throw new Problem("b2mml.two-parents", { id, parent, other: node.parent ?? "" });
    }
    node.parent ??= parent;
    node.level = level ?? node.level;
    node.own = { ...node.own, ...own };
  }

  private readScope({ id, at, scope, isLocation }: EquipmentRecord): void {
    const node = this.nodes.get(fold(id)) as Node;
    const innermost = scope.at(-1);
    if (!innermost) return;
    const isKnown = (key: string): boolean => this.nodes.has(key) || this.plantPaths.has(key);
    const isItself =
      fold(innermost.id) === fold(id) ||
      (isLocation && scope.length === 1 && !isKnown(fold(innermost.id)));
    if (isItself) node.level ??= innermost.level;
    if (node.parent !== undefined) return;
    for (const above of isItself ? scope.slice(0, -1) : scope) {
      if (!isKnown(fold(above.id))) {
        this.nodes.set(fold(above.id), { ...above, at, within: node.within });
      }
      node.within = above.id;
    }
  }

  private pathOf(node: Node, depth: number): string {
    const { id, parent, within, own } = node;
    const limit = limits.equipmentDepth;
    if (depth > limit) throw new Problem("b2mml.too-deep", { id, limit });
    const existing = this.plantPaths.get(fold(id));
    const above = parent ?? within;
    const name = own?.name?.text ?? nameFromId(id, above);
    if (above === undefined) return existing ?? name;

    const outer = this.nodes.get(fold(above));
    const start = `${outer ? this.pathOf(outer, depth + 1) : this.plantPaths.get(fold(above))}/`;
    if (existing === undefined) return start + name;
    if (fold(existing).startsWith(fold(start))) return existing;
    throw new Problem("b2mml.moved", { id, path: existing, parent: above });
  }
}
