import { defineExtension } from "@/lib/engine/extension";
import type { Feature } from "../feature";
import { defineRule, issueNames, resetCounter } from "./commands";
import { numberingConstraints } from "./constraints";
import tables from "./migrations/numbering-1.sql";
import { numberingRuleTable } from "./replica";
import { exampleRoute, rulesRoute } from "./routes";
import counters from "./routines/counters.sql";
import nameParts from "./routines/name-parts.sql";
import nextNames from "./routines/next-names.sql";
import ruleFeed from "./sql/rule-feed.sql";

export const numbering: Feature = {
  migrations: [tables],
  routines: [counters, nameParts, nextNames],
  rights: { "numbering.issue": ["operator", "supervisor"] },
  commands: [defineRule, resetCounter, issueNames],
  extensions: [
    defineExtension({ types: ["lot.start"], steps: [], constraints: numberingConstraints }),
  ],
  routes: [rulesRoute, exampleRoute],
  feeds: [{ table: numberingRuleTable.name, statement: ruleFeed }],
};
