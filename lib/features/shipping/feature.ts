import type { Feature } from "../feature";
import tables from "./migrations/shipping-1.sql";
import { shipLots } from "./ship";

export const shipping: Feature = {
  migrations: [tables],
  rights: { "lots.ship": ["operator", "supervisor"] },
  commands: [shipLots],
};
