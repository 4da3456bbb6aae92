import { randomUUID } from "node:crypto";
import { expect } from "vitest";
import { command, testPlant } from "@/lib/testing/plant";
import { sendSigned } from "@/lib/testing/signing";
import { settleReview } from "../settle";

/** A plant with flour, a sieve, an operator and a supervisor, and short ways to drive review. */
export async function floor() {
  const plant = await testPlant();
  await plant.apply("material.define", { code: "flour", unit: "kg" });
  const operator = await plant.person("olga", "operator");
  const supervisor = await plant.person("sam", "supervisor");
  const { user } = await operator.get("/api/session");
  const decision = (outcome, items, more) => ({
    outcome,
    items: items.map(({ id }) => id),
    reason: "Checked on the floor",
    ...more,
  });
  const tryDeciding = (...parts) => sendSigned(supervisor, "review.decide", decision(...parts));

  return {
    ...plant,
    operator,
    supervisor,
    /** Gives a function that pushes commands as a new tablet would, and gives their states. */
    tablet() {
      const device = { id: randomUUID(), clockOffsetMs: 0 };
      return async (...commands) => {
        const options = { actor: user, keepRefused: true, device };
        return (await plant.plant.engine.submit(commands, options)).map(({ status }) => status);
      };
    },
    receive: async (name, quantity, more) => ({
      id: (await plant.apply("lot.receive", { name, material: "flour", quantity, ...more })).id,
    }),
    decision,
    tryDeciding,
    decide: async (...parts) => expect((await tryDeciding(...parts)).error).toBeNull(),
    settle: () => settleReview(plant.plant),
    open: async ({ id }) =>
      (await plant.get("/api/review-items?limit=1000")).items.find((item) => item.id === id),
    async states(...commands) {
      const rows = await plant.sql("select id, state from review_items");
      return commands.map(({ id }) => rows.find((row) => row.id === id)?.state);
    },
    async stock(...names) {
      const lots = await Promise.all(names.map(plant.lot));
      return lots.map((lot) => lot && `${lot.quantity}${lot.status === "hold" ? " held" : ""}`);
    },
  };
}

/** Work entered now, with the id of the lot that it makes as `made`. */
export function work(type, input, id = randomUUID()) {
  const sent = typeof input === "function" ? input(id) : input;
  return { ...command(type, sent), deviceTime: new Date().toISOString(), made: { id } };
}

export const run = (lot, quantity, name) =>
  work("run.record", (id) => ({
    inputs: [{ lot, quantity }],
    outputs: [{ id, name, material: "flour", quantity }],
  }));

export const receipt = (name, quantity) =>
  work("lot.receive", (id) => ({ id, name, material: "flour", quantity }));
