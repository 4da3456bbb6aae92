/** What a plant should hold, worked out in whole numbers. It shares no code with Lotline. */
export interface Model {
  lots: Map<string, ModelLot>;
  /** "from>to" for each lot that went into another. */
  edges: string[];
}

export interface ModelLot {
  quantity: number;
  parent: string | null;
  isHeld: boolean;
  /** Where it was last moved to, unless packing has placed it since. */
  movedTo?: string;
}

interface Line {
  id: string;
  quantity: string;
}

/** The fields of the commands that tablets send in a run. Each has only its own. */
interface Input extends Line {
  lot: Line;
  lots: Line[];
  into: Line[];
  inputs: (Line & { lot: Line })[];
  outputs: Line[];
  parent: Line;
  children: Line[];
  location: string;
}

export interface Applied {
  type: string;
  input: unknown;
  isDeviation: boolean;
}

export function modelOf(history: readonly Applied[]): Model {
  const model: Model = { lots: new Map(), edges: [] };
  for (const applied of history) applyTo(model, applied);
  return model;
}

function applyTo({ lots, edges }: Model, { type, input, isDeviation }: Applied): void {
  const sent = input as Input;
  function lot(id: string): ModelLot {
    const found = lots.get(id);
    if (!found) throw new Error(`${type} applied to the lot ${id}, which nothing made`);
    return found;
  }
  function make(id: string, quantity: number, sources: string[] = [], isHeld = false): void {
    if (lots.has(id)) throw new Error(`The lot ${id} was made twice`);
    lots.set(id, { quantity, parent: null, isHeld: isHeld || isDeviation });
    edges.push(...sources.map((source) => `${source}>${id}`));
  }
  function take(id: string, quantity: number): number {
    const left = lot(id).quantity - quantity;
    if (left < 0 && !isDeviation) throw new Error(`${type} took more than the lot ${id} held`);
    lot(id).quantity = Math.max(left, 0);
    return quantity;
  }
  const family = (id: string): ModelLot[] => [
    lot(id),
    ...[...lots.values()].filter(({ parent }) => parent === id),
  ];

  switch (type) {
    case "lot.receive":
    case "lot.start":
      return make(sent.id, Number(sent.quantity ?? 0));
    case "run.begin":
      return;
    case "run.end": {
      for (const line of sent.inputs) take(line.lot.id, Number(line.quantity));
      const sources = sent.inputs.map((line) => line.lot.id);
      for (const { id, quantity } of sent.outputs) make(id, Number(quantity), sources);
      return;
    }
    case "lot.split":
      for (const { id, quantity } of sent.into) {
        make(id, take(sent.lot.id, Number(quantity)), [sent.lot.id], lot(sent.lot.id).isHeld);
      }
      return;
    case "lot.merge": {
      const sources = sent.lots.map(({ id }) => id);
      const total = sources.reduce((sum, id) => sum + take(id, lot(id).quantity), 0);
      return make(sent.id, total, sources);
    }
    case "lot.move":
      for (const { id } of sent.lots) {
        lot(id).parent = null;
        for (const each of family(id)) each.movedTo = sent.location;
      }
      return;
    case "lot.associate":
      for (const { id } of sent.children) {
        Object.assign(lot(id), { parent: sent.parent.id, movedTo: undefined });
        lot(id).isHeld ||= lot(sent.parent.id).isHeld;
      }
      if (isDeviation) for (const each of family(sent.parent.id)) each.isHeld = true;
      return;
    case "lot.hold":
      for (const each of sent.lots.flatMap(({ id }) => family(id))) each.isHeld = true;
      return;
    default:
      throw new Error(`The model does not know ${type}`);
  }
}
