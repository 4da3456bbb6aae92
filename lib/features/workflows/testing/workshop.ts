import { randomUUID } from "node:crypto";
import { consoleActor } from "@/lib/kernel/actor";
import { testPlant } from "@/lib/testing/plant";

const operations = ["CUT", "WELD", "GLUE", "TEST", "REPAIR"];

/** Cut, then weld or glue, then test. A failed test goes to repair, and is tested again. */
export const frameSteps = [
  { name: "Cut", operation: "CUT", paths: [{ to: "Glue", kind: "alternative" }] },
  { name: "Weld", operation: "WELD", next: "Test" },
  { name: "Glue", operation: "GLUE" },
  { name: "Test", operation: "TEST", next: null, paths: [{ to: "Repair", kind: "rework" }] },
  { name: "Repair", operation: "REPAIR", next: "Test" },
];

/** A plant with the workflow FRAME, and short ways to drive it. */
export async function workshop(timers = []) {
  const plant = await testPlant();
  await plant.apply("equipment.define", { path: "Works/Bench" });
  for (const code of ["STEEL", "FRAME", "BOLT"]) {
    await plant.apply("material.define", { code, unit: "ea" });
  }
  for (const code of operations) {
    await plant.apply("operation.define", { code, name: code, equipment: ["Bench"], slots: [] });
  }
  await plant.apply("workflow.define", { code: "FRAME", name: "Frame", steps: frameSteps, timers });

  const progress = (lot) => plant.get(`/api/progress?lot=${encodeURIComponent(lot)}`);
  const beganAt = Date.now() - 86_400_000;
  return {
    ...plant,
    progress,
    step: async (lot) => (await progress(lot)).step,
    start: (name, more = {}) =>
      plant.apply("lot.start", {
        name,
        material: "FRAME",
        workflow: "FRAME",
        ...("children" in more ? {} : { quantity: "10" }),
        ...more,
      }),
    /** The time some minutes after a moment yesterday. */
    minute: (minutes) => new Date(beganAt + minutes * 60_000).toISOString(),
    /** Sends a command as having happened then, and gives its output or refusal. */
    async at(minutes, type, input, id = randomUUID()) {
      const sent = { id, type, input, deviceTime: this.minute(minutes) };
      const [outcome] = await plant.plant.engine.submit([sent], { actor: consoleActor });
      return outcome.refusal ?? outcome.output;
    },
  };
}

/** The input of a run that works on lots. */
export function work(operation, lots, more = {}) {
  return { operation, lots, inputs: [], outputs: [], ...more };
}

/** The input of a run that turns `{lot: quantity}` into a new lot of frames. */
export function turn(operation, from, name, more = {}) {
  const inputs = Object.entries(from).map(([lot, each]) => ({ lot, quantity: String(each) }));
  const quantity = String(Object.values(from).reduce((total, each) => total + each));
  return { operation, inputs, outputs: [{ name, material: "FRAME", quantity }], ...more };
}
