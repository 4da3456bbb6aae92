import type { Feature } from "../feature";
import tables from "./migrations/genealogy-1.sql";

export const genealogy: Feature = {
  migrations: [tables],
};
