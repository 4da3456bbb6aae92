import { z } from "zod";
import { defineRoute } from "@/lib/http/route";
import { nameSchema } from "@/lib/kernel/names";
import type { Feature } from "../feature";
import { defineMachine, forceStatus, statusExtensions, transitionLots } from "./commands";
import tables from "./migrations/statuses-1.sql";
import { machineTable, stateTable } from "./replica";
import currentStates from "./routines/current-states.sql";
import type { LotStateRecord, StateChange } from "./schemas";
import lotState from "./sql/lot-state.sql";
import machineFeed from "./sql/machine-feed.sql";
import stateFeed from "./sql/state-feed.sql";
import stateHistory from "./sql/state-history.sql";

const stateRoute = defineRoute({
  method: "GET",
  path: "/api/lot-state",
  summary: "Gives a lot's status in its material's state machine, and how it got there",
  access: { right: "lots.read" },
  query: z.strictObject({ lot: nameSchema }),
  handle: ({ plant, query }) =>
    plant.database.snapshot(async (queries): Promise<LotStateRecord> => {
      const [state = null] = await queries.rows<LotStateRecord["state"]>(lotState, query);
      return { state, history: await queries.rows<StateChange>(stateHistory, query) };
    }),
});

export const statuses: Feature = {
  migrations: [tables],
  routines: [currentStates],
  rights: { "statuses.change": ["supervisor", "quality"], "statuses.force": ["quality"] },
  commands: [defineMachine, transitionLots, forceStatus],
  extensions: statusExtensions,
  routes: [stateRoute],
  feeds: [
    { table: machineTable.name, statement: machineFeed },
    { table: stateTable.name, statement: stateFeed },
  ],
};
