import type { Feature } from "../feature";
import { progressTable } from "../workflows/replica";
import { defineBill, defineOrder } from "./commands";
import { extensions } from "./extensions";
import tables from "./migrations/orders-1.sql";
import { orderTable } from "./replica";
import { billsRoute, ordersRoute, progressRoute } from "./routes";
import routines from "./routines/orders.sql";
import orderFeed from "./sql/order-feed.sql";
import progressFeed from "./sql/progress-feed.sql";

export const orders: Feature = {
  migrations: [tables],
  routines: [routines],
  rights: { "orders.manage": ["supervisor"] },
  commands: [defineOrder, defineBill],
  extensions,
  routes: [ordersRoute, billsRoute, progressRoute],
  feeds: [
    { table: orderTable.name, statement: orderFeed },
    // Published here because each row also names its lot's order.
    { table: progressTable.name, statement: progressFeed },
  ],
};
