/**
 * What a plant should hold, worked out in whole numbers from the commands alone. `lots` maps a name
 * to its stock and balance, `edges` has a [from, to] for each lot that went into another, and
 * `shipments` a [lot, customer, quantity] for each that left.
 */
export function emptyModel() {
  return { lots: new Map(), edges: [], shipments: [] };
}

export function addStock(model, name, quantity, facts = {}) {
  const zero = { received: 0, adjusted: 0, inStock: 0, consumed: 0, shipped: 0, scrapped: 0 };
  const lot = model.lots.get(name) ?? { name, material: "bulk", parent: null, ...zero, ...facts };
  model.lots.set(name, lot);
  lot.received += quantity;
  lot.inStock += quantity;
}

/** `to` is consumed, shipped or scrapped. */
export function takeStock(model, name, quantity, to) {
  const lot = model.lots.get(name);
  lot.inStock -= quantity;
  lot[to] += quantity;
}

export function contentsOf(model, name) {
  return [...model.lots.values()]
    .filter(({ parent }) => parent === name)
    .flatMap((child) => [child.name, ...contentsOf(model, child.name)]);
}

/** The names that a trace should list, sorted and without the root. */
export function reachedFrom(model, root, direction) {
  const reached = new Set([root, ...contentsOf(model, root)]);
  for (const lot of reached) {
    for (const [from, to] of model.edges) {
      if ((direction === "forward" ? from : to) === lot) {
        reached.add(direction === "forward" ? to : from);
      }
    }
  }
  reached.delete(root);
  return [...reached].sort();
}
