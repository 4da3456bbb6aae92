import { defineRoute } from "@/lib/http/route";
import type { Person } from "./schemas";
import listPeople from "./sql/list-people.sql";

export const peopleRoute = defineRoute({
  method: "GET",
  path: "/api/plant/people",
  summary: "Lists the people that a class or an operation can name",
  access: { right: "plant.define" },
  handle: async ({ plant }) => ({ people: await plant.database.rows<Person>(listPeople) }),
});
