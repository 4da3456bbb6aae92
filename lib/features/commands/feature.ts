import tables from "@/lib/engine/migrations/engine-1.sql";
import type { Feature } from "../feature";
import { commandsRoute } from "./submit";

export const commands: Feature = {
  migrations: [tables],
  routes: [commandsRoute],
};
