import { randomUUID } from "node:crypto";
import type { Plant } from "@/lib/engine/plant";
import type { Actor } from "@/lib/kernel/actor";
import { places } from "./master-data";

/** Two tablets took the same sack while offline, which leaves a visitor something to review. */
export async function addSampleConflict(plant: Plant, operator: Actor): Promise<void> {
  const [sack, part] = [{ id: randomUUID() }, { id: randomUUID() }];
  const push = (...commands: [type: string, input: unknown][]) =>
    plant.engine.submit(
      commands.map(([type, input]) => ({ id: randomUUID(), type, input })),
      { actor: operator, keepRefused: true, device: { id: randomUUID(), clockOffsetMs: 0 } },
    );
  await push(
    ["lot.receive", { ...sack, name: "TRIAL-SACK", material: "PECTIN", quantity: "10" }],
    ["lot.ship", { lines: [{ lot: sack, quantity: "10" }], customer: "Sample Test Kitchen" }],
  );
  await push(
    ["lot.split", { lot: sack, into: [{ ...part, name: "TRIAL-TUB", quantity: "6" }] }],
    ["lot.move", { lots: [part], location: places.dryStore }],
  );
}
