import { defineTable } from "@/lib/sync/replica";
import type { Order } from "./schemas";

/** Those that are released. */
export const orderTable = defineTable<Order>({ name: "orders", key: ({ code }) => code });
