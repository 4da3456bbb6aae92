import { z } from "zod";
import { pageLimitSchema, repeatable } from "@/lib/http/query";
import { defineRoute } from "@/lib/http/route";
import { Problem } from "@/lib/kernel/errors";
import { nameSchema } from "@/lib/kernel/names";
import { orderStates, type Bill, type ListedOrder, type LotProgress } from "./schemas";
import listBills from "./sql/list-bills.sql";
import listOrders from "./sql/list-orders.sql";
import readLotProgress from "./sql/read-lot-progress.sql";

export const ordersRoute = defineRoute({
  method: "GET",
  path: "/api/orders",
  summary: "Lists orders by code, with what each has produced",
  access: { right: "plant.read" },
  query: z.strictObject({
    state: repeatable(z.enum(orderStates)).default([...orderStates]),
    limit: pageLimitSchema,
    cursor: nameSchema.optional(),
  }),
  async handle({ plant, query: { state, limit, cursor } }) {
    const values = { states: state, cursor, limit: limit + 1 };
    const rows = await plant.database.rows<{ record: ListedOrder }>(listOrders, values);
    const orders = rows.slice(0, limit).map(({ record }) => record);
    return { orders, next: rows.length > limit ? orders.at(-1)?.code : null };
  },
});

export const billsRoute = defineRoute({
  method: "GET",
  path: "/api/bills",
  summary: "Lists the current version of each bill of materials",
  access: { right: "plant.read" },
  async handle({ plant }) {
    const rows = await plant.database.rows<{ record: Bill }>(listBills);
    return { bills: rows.map(({ record }) => record) };
  },
});

export const progressRoute = defineRoute({
  method: "GET",
  path: "/api/progress",
  summary: "Gives a lot's workflow, step, timers, order and bill, and how it got there",
  access: { right: "lots.read" },
  query: z.strictObject({ lot: nameSchema }),
  async handle({ plant, query }) {
    const [progress] = await plant.database.rows<LotProgress>(readLotProgress, query);
    if (!progress) throw new Problem("lot.unknown", { name: query.lot }, { status: 404 });
    return progress;
  },
});
