import { z } from "zod";
import { defineRoute } from "@/lib/http/route";
import { Problem } from "@/lib/kernel/errors";
import { positiveQuantitySchema } from "@/lib/kernel/quantity";
import { Refused } from "@/lib/sync/replica";
import { pathSchema } from "../equipment/schemas";
import { inDrawOrder, resolveDraw, type TankContents, type WantedDraw } from "./draw";
import { isOrdered, type StorageUnit } from "./schemas";
import listUnits from "./sql/list-units.sql";
import readTank from "./sql/read-tank.sql";

export const storageRoute = defineRoute({
  method: "GET",
  path: "/api/storage",
  summary: "Lists the storage units and their modes",
  access: { right: "lots.read" },
  handle: async ({ plant }) => ({ units: await plant.database.rows<StorageUnit>(listUnits, {}) }),
});

export const drawRoute = defineRoute({
  method: "GET",
  path: "/api/storage/draw",
  summary: "Says which lots a draw from a tank takes. It changes nothing",
  access: { right: "lots.read" },
  query: z.strictObject({ tank: pathSchema, quantity: positiveQuantitySchema }),
  async handle({ plant, query }) {
    const [tank] = await plant.database.rows<TankContents>(readTank, { tank: query.tank });
    if (!tank) throw new Problem("location.unknown", { path: query.tank }, { status: 404 });
    const conflict = { status: 409 };
    if (!isOrdered(tank.mode)) throw new Problem("storage.no-order", { tank: tank.name }, conflict);
    const [next] = inDrawOrder(tank);
    if (!next?.unit) throw new Problem("storage.empty", { tank: tank.name }, conflict);

    const wanted: WantedDraw = {
      unit: next.unit,
      fits: ({ material }) => material === next.material,
      stockOf: ({ quantity }) => quantity,
    };
    try {
      const lines = resolveDraw(tank, wanted, query.quantity);
      return {
        material: next.material,
        unit: next.unit,
        lines: lines.map(({ lot, quantity }) => ({ lot: lot.name, quantity })),
      };
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      throw new Problem(error.refusal.code, error.refusal.rows[0], conflict);
    }
  },
});
