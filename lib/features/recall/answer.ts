import type { Warning } from "../genealogy/schemas";
import { partAsJson } from "./parts";
import type { Reach } from "./reach";
import { balanceFields } from "./schemas";
import tracedLots from "./sql/traced-lots.sql";
import unconfirmedShipments from "./sql/unconfirmed-shipments.sql";

interface Entry {
  json: string;
}

const balanceColumns = ["lot", "unit", ...balanceFields, "returned", "difference"] as const;

/** The whole answer, never held whole. The last brace comes last, so a part does not parse. */
export async function* recallJson(reach: Reach, warnings: Warning[]): AsyncGenerator<Uint8Array> {
  yield Buffer.from(`{"warnings":${JSON.stringify(warnings)}`);
  yield* list("lots", reach.trace.batches(tracedLots));
  yield* list("shipments", shipments(reach));
  yield* list("balance", partAsJson(reach, "balance", balanceColumns));
  yield* list("runs", partAsJson(reach, "runs"));
  yield* list("formerUnits", partAsJson(reach, "former"));
  yield Buffer.from("}\n");
}

async function* shipments(reach: Reach): AsyncGenerator<Entry[]> {
  yield* partAsJson(reach, "shipped");
  if (reach.trace.unconfirmed.shipments.length === 0) return;
  yield* reach.trace.batches(unconfirmedShipments);
}

async function* list(name: string, batches: AsyncIterable<Entry[]>): AsyncGenerator<Uint8Array> {
  let separator = "";
  yield Buffer.from(`,"${name}":[`);
  for await (const entries of batches) {
    if (entries.length === 0) continue;
    yield Buffer.from(separator + entries.map(({ json }) => json).join(","));
    separator = ",";
  }
  yield Buffer.from("]");
}
