import type { KindName } from "../catalogue";
import { bills } from "./bills";
import { equipment } from "./equipment";
import type { Handler } from "./handler";
import { links, shipments } from "./history";
import { materials } from "./materials";
import { orders } from "./orders";
import { people } from "./people";
import { stock } from "./stock";

export const handlers: Record<KindName, Handler> = {
  materials,
  equipment,
  people,
  bills,
  orders,
  stock,
  links,
  shipments,
};
