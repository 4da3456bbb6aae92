import { defineRoute } from "@/lib/http/route";
import { conflictRates } from "./conflicts";
import type { ConflictRate, ConflictRates } from "./schemas";

const gauges: [name: string, field: keyof ConflictRate, help: string][] = [
  ["equipment_transactions", "transactions", "Transactions on equipment in the last hour"],
  ["equipment_conflicts", "conflicts", "Those refused as conflicts"],
  ["equipment_conflict_rate", "rate", "Conflicts per transaction in the last hour"],
  ["equipment_conflict_alert", "alert", "1 while the conflict rate is above 5%"],
];

export function conflictMetrics({ overall, items }: ConflictRates): string {
  return gauges
    .flatMap(([name, field, help]) => [
      ...gauge(`lotline_${name}`, `${help}, for the plant.`, [["", overall[field]]]),
      ...gauge(
        `lotline_${name}_by_item`,
        `${help}, per item.`,
        items.map((item) => [`{equipment="${escaped(item.id)}"}`, item[field]]),
      ),
    ])
    .map((line) => `${line}\n`)
    .join("");
}

function gauge(name: string, help: string, samples: [string, number | boolean][]): string[] {
  const lines = samples.map(([labels, value]) => `${name}${labels} ${Number(value)}`);
  return [`# HELP ${name} ${help}`, `# TYPE ${name} gauge`, ...lines];
}

/** An id has no line ends, which leaves these two. */
function escaped(label: string): string {
  return label.replace(/["\\]/g, "\\$&");
}

export const metricsRoute = defineRoute({
  method: "GET",
  path: "/api/metrics",
  summary: "Gives metrics in Prometheus text format",
  access: "login",
  handle: async ({ plant }) =>
    new Response(conflictMetrics(await conflictRates(plant.database)), {
      headers: { "content-type": "text/plain; version=0.0.4; charset=utf-8" },
    }),
});
