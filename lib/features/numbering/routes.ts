import { defineRoute } from "@/lib/http/route";
import { Problem } from "@/lib/kernel/errors";
import type { Wording } from "@/lib/kernel/messages";
import { recordFields, ruleInput, separateCounter } from "./schemas";
import exampleName from "./sql/example-name.sql";
import listCounters from "./sql/list-counters.sql";
import listRules from "./sql/list-rules.sql";
import unknownTimeZone from "./sql/unknown-time-zone.sql";

/** An example has no record, so each field shows its own name. */
function standIns(wording: Wording): string {
  const fields = recordFields.map((field) => [field, wording.text(`numberingStandIn.${field}`)]);
  return JSON.stringify(Object.fromEntries(fields));
}

export const rulesRoute = defineRoute({
  method: "GET",
  path: "/api/numbering",
  summary: "Lists the numbering rules with the next name of each, and their counters",
  access: { right: "plant.read" },
  handle: async ({ plant: { database }, wording }) => ({
    rules: await database.rows(listRules, { fields: standIns(wording) }),
    counters: await database.rows(listCounters),
  }),
});

export const exampleRoute = defineRoute({
  method: "POST",
  path: "/api/numbering/example",
  summary: "Gives the name that a rule would make next, without saving or using up anything",
  access: { right: "plant.read" },
  body: ruleInput,
  async handle({ plant: { database }, body, wording }) {
    const { parts, counter, start } = separateCounter(body);
    const time_zone = body.timeZone;
    if (time_zone && (await database.rows(unknownTimeZone, { time_zone })).length > 0) {
      throw new Problem("numbering.time-zone", { zone: time_zone }, { status: 422 });
    }
    const [row] = await database.rows<{ example: string }>(exampleName, {
      parts: JSON.stringify(parts),
      time_zone,
      counter,
      start,
      fields: standIns(wording),
    });
    return row;
  },
});
