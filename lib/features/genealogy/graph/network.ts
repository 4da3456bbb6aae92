import type { Quantity } from "@/lib/kernel/quantity";
import type { Activity, Direction, Link, TracedStatus } from "../schemas";
import type { Arrow, Box, Mark } from "./schemas";

/** What makes two lots, or two activities, alike. */
export type Likeness = Pick<Box, "holds" | "name" | "status" | "kind" | "mark">;

export interface Flow {
  quantity: Quantity | null;
  unit: string | null;
  mark: Arrow["mark"];
}

/** A whole answer before folding. Items and links are numbers in arrays, since there are many. */
export class Network {
  readonly ids: string[] = [];
  /** For each item. Like items share one object. */
  readonly likenesses: Likeness[] = [];
  readonly links = { from: [] as number[], to: [] as number[], flow: [] as Flow[] };
  private readonly places = new Map<string, number>();
  private readonly shared = new Map<string, Likeness | Flow>();

  constructor(readonly direction: Direction) {}

  addLot(
    id: string,
    material: string | null,
    status: TracedStatus | null,
    mark: Mark | null,
  ): void {
    this.add(id, { holds: "lots", name: material, status, kind: null, mark });
  }

  addActivity(id: string, kind: Activity["kind"], name: string | null, mark: Mark | null): void {
    // Imported runs each have a name of their own, which would keep them all apart.
    const shared = kind === "import" ? null : name;
    this.add(id, { holds: "activities", name: shared, status: null, kind, mark });
  }

  addLink(activity: string, lot: string, role: Link["role"], flow: Flow): void {
    if (role === "input") this.connect(lot, activity, flow);
    else this.connect(activity, lot, flow);
  }

  /** A container that the trace did not reach is not drawn. */
  addContents(container: string, lot: string): void {
    if (!this.places.has(container)) return;
    const flow: Flow = { quantity: null, unit: null, mark: "contents" };
    if (this.direction === "forward") this.connect(container, lot, flow);
    else this.connect(lot, container, flow);
  }

  /** How many links lie between each item and the nearest root. */
  depths(rootIds: readonly string[]): Int32Array {
    const { from, to } = this.links;
    const [near, far] = this.direction === "forward" ? [from, to] : [to, from];
    // Each item's links, as a chain through two arrays.
    const firstLink = new Int32Array(this.ids.length).fill(-1);
    const nextLink = new Int32Array(near.length);
    near.forEach((item, link) => {
      nextLink[link] = firstLink[item] as number;
      firstLink[item] = link;
    });

    const depths = new Int32Array(this.ids.length).fill(-1);
    const queue = rootIds.map((id) => this.placeOf(id));
    for (const root of queue) depths[root] = 0;
    for (const item of queue) {
      for (let link = firstLink[item] as number; link >= 0; link = nextLink[link] as number) {
        const next = far[link] as number;
        if (depths[next] !== -1) continue;
        depths[next] = (depths[item] as number) + 1;
        queue.push(next);
      }
    }
    return depths.map((depth) => (depth < 0 ? 1 : depth));
  }

  private add(id: string, likeness: Likeness): void {
    this.places.set(id, this.ids.push(id) - 1);
    this.likenesses.push(this.share(likeness));
  }

  private connect(from: string, to: string, flow: Flow): void {
    this.links.from.push(this.placeOf(from));
    this.links.to.push(this.placeOf(to));
    this.links.flow.push(this.share(flow));
  }

  private placeOf(id: string): number {
    const place = this.places.get(id);
    if (place === undefined) throw new Error(`A link refers to ${id}, which is missing`);
    return place;
  }

  private share<Value extends Likeness | Flow>(value: Value): Value {
    const key = JSON.stringify(value);
    if (!this.shared.has(key)) this.shared.set(key, value);
    return this.shared.get(key) as Value;
  }
}
