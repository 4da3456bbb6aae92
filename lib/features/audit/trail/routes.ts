import { pageLimitSchema } from "@/lib/http/query";
import { defineRoute } from "@/lib/http/route";
import { Problem } from "@/lib/kernel/errors";
import { storable } from "@/lib/kernel/names";
import {
  cursorSchema,
  entryNumber,
  scopeSchema,
  type TrailChoices,
  type TrailEntry,
  type TrailPage,
} from "../schemas";
import { namesFor } from "./changes";
import { actionName, filterFor, readEntries } from "./entries";
import { exportRoute } from "./export-route";
import listChoices from "./sql/list-choices.sql";

const access = { right: "audit.read" };
const changesInList = 8;
const changesInEntry = 500;

const listRoute = defineRoute({
  method: "GET",
  path: "/api/audit/entries",
  summary: "Lists the audit trail, newest first, with each entry's first changes",
  access,
  query: scopeSchema.extend({
    limit: pageLimitSchema,
    cursor: cursorSchema,
  }),
  handle: ({ plant, query: { limit, cursor, ...scope }, wording }) =>
    plant.database.snapshot(async (queries): Promise<TrailPage> => {
      const range = {
        before: cursor,
        limit: limit + 1,
        changeLimit: changesInList,
        withInput: false,
      };
      const found = await readEntries(queries, await filterFor(queries, scope), range, wording);
      return {
        entries: found.slice(0, limit),
        next: found.length > limit ? String(found[limit - 1]?.number) : null,
      };
    }),
});

const entryRoute = defineRoute({
  method: "GET",
  path: "/api/audit/entries/:number",
  summary: "Gives one entry of the audit trail, with what was sent",
  access,
  handle: ({ plant, params: { number = "" }, wording }) =>
    plant.database.snapshot(async (queries): Promise<TrailEntry> => {
      const range = { through: number, limit: 1, changeLimit: changesInEntry, withInput: true };
      const [entry] = entryNumber.test(number)
        ? await readEntries(queries, await filterFor(queries, {}), range, wording)
        : [];
      if (entry?.number !== Number(number)) {
        throw new Problem("audit.unknown-entry", { number: storable(number) }, { status: 404 });
      }
      const named = await namesFor(queries, entry.input);
      const input: unknown = JSON.parse(JSON.stringify(entry.input), (_, value: unknown) =>
        typeof value === "string" ? named(value) : value,
      );
      return { ...entry, input };
    }),
});

const choicesRoute = defineRoute({
  method: "GET",
  path: "/api/audit/choices",
  summary: "Lists the actions, users and equipment that the trail can be filtered by",
  access,
  async handle({ plant, wording }): Promise<TrailChoices> {
    const [{ users = [], equipment = [] } = {}] =
      await plant.database.rows<TrailChoices>(listChoices);
    const actions = [...new Set([...plant.engine.commands.values()].map(({ type }) => type))]
      .map((value) => ({ value, label: actionName(value, wording) }))
      .sort((a, b) => a.label.localeCompare(b.label));
    return { actions, users, equipment };
  },
});

export const trailRoutes = [listRoute, entryRoute, choicesRoute, exportRoute];
