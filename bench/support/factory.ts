import type { CommandDocument } from "@/lib/kernel/outcome";
import { command } from "./server";

/** Master data and raw stock. Plants that are given these commands get the same ids too. */
export const factory: CommandDocument[] = [
  command("material.define", { code: "phone", unit: "ea" }),
  ...["flour", "water", "dough"].map((code) => command("material.define", { code, unit: "kg" })),
  ...["Store", "Dock", "Mixer"].map((id) => command("equipment.define", { path: `Site/${id}` })),
  ...Array.from({ length: 20 }, (_, n) =>
    ["flour", "water"].map((material) =>
      command("lot.receive", { name: `${material}-${n}`, material, quantity: "10000" }),
    ),
  ).flat(),
];

/** The nth run that makes dough from a lot of flour and one of water. */
export function mixing(n: number): CommandDocument {
  return command("run.record", {
    inputs: [
      { lot: `flour-${n % 20}`, quantity: "6" },
      { lot: `water-${n % 20}`, quantity: "4" },
    ],
    outputs: [{ name: `dough-${n}`, material: "dough", quantity: "10" }],
    operation: "Mixing",
    equipment: "Site/Mixer",
  });
}

/** A pallet of trays of phones, named as in `P-001-0001`. */
export function palletStart(name: string, trays: number, unitsPerTray: number): CommandDocument {
  return command("lot.start", {
    name,
    material: "phone",
    location: "Site/Store",
    children: {
      count: trays,
      pattern: "{parent}-###",
      children: { count: unitsPerTray, pattern: "{parent}-####" },
    },
  });
}
