import pg from "pg";
import type { GraphqlAnswer } from "@/lib/exchange/graphql/schemas";
import { issueToken } from "@/lib/features/identity/accounts";
import { consoleActor } from "@/lib/kernel/actor";
import { createApi } from "@/lib/server/api";
import { openPlant } from "@/lib/server/open-plant";
import { benchScale, fillBakery } from "./support/bakery";
import type { BenchCase } from "./support/case";
import { withServer, type Server } from "./support/server";
import { elapsedMs, median } from "./support/timing";

const samples = 7;

const query = `query ($first: Int!) {
  queryMaterialLot(first: $first) {
    id quantity status
    materialDefinition { id description }
    isAssembledFromMaterialLot { id materialDefinition { id } }
    materialActuals(first: 5) { materialUse quantity }
  }
}`;

function requireLots({ data, errors }: GraphqlAnswer, count: number): void {
  if (errors) throw new Error(errors[0]?.message);
  const found = (data as { queryMaterialLot: unknown[] }).queryMaterialLot.length;
  if (found !== count) throw new Error(`The answer has ${found} lots, not ${count}`);
}

async function medianMs({ api }: Server, first: number): Promise<number> {
  const times = [];
  for (let n = 0; n < samples; n++) {
    const ask = async (): Promise<void> =>
      requireLots(await api("/api/graphql", { query, variables: { first } }), first);
    times.push(await elapsedMs(ask));
  }
  return median(times);
}

/** Answers in this process, where every statement that the driver sends can be counted. */
async function countStatements({ folder }: Server, sizes: number[]): Promise<number[]> {
  const plant = await openPlant({ folder });
  const driver = pg.Client.prototype as { query(...args: unknown[]): unknown };
  const original = driver.query;
  let sent = 0;
  driver.query = function (...args) {
    sent++;
    return original.apply(this, args);
  };
  try {
    const token = await issueToken(plant, consoleActor, { name: "counter", roles: ["admin"] });
    const answer = createApi(plant);
    const counts = [];
    for (const first of sizes) {
      const request = new Request("http://localhost/api/graphql", {
        method: "POST",
        headers: { authorization: `Bearer ${token}` },
        body: JSON.stringify({ query, variables: { first } }),
      });
      sent = 0;
      requireLots((await (await answer(request)).json()) as GraphqlAnswer, first);
      counts.push(sent);
    }
    return counts;
  } finally {
    driver.query = original;
    await plant.close();
  }
}

export const graphql: BenchCase = {
  name: "graphql",
  run: () =>
    withServer(async (server) => {
      await fillBakery(server, benchScale);
      // The first request warms whatever is read once.
      const [, few = NaN, many = NaN] = await countStatements(server, [10, 10, 1_000]);
      return [
        {
          work: "A nested GraphQL query for 1,000 lots, in a plant of a million",
          value: many,
          unit: "statements",
          baseline: { name: "for 10 lots", value: few },
          target: { atMostTimes: 1 },
        },
        {
          work: "The same query's time",
          value: await medianMs(server, 1_000),
          unit: "ms",
          baseline: { name: "for 10 lots", value: await medianMs(server, 10) },
        },
      ];
    }),
};
