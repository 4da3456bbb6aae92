import type { Warning } from "../genealogy/schemas";
import { readPart } from "./parts";
import type { Reach } from "./reach";
import tracedLots from "./sql/traced-lots.sql";
import unconfirmedShipments from "./sql/unconfirmed-shipments.sql";

/** The whole answer, never held whole. The last brace comes last, so a part does not parse. */
export async function* recallJson(reach: Reach, warnings: Warning[]): AsyncGenerator<Uint8Array> {
  yield Buffer.from(`{"warnings":${JSON.stringify(warnings)}`);
  yield* list("lots", joined(reach.trace.batches(tracedLots)));
  yield* list("shipments", shipments(reach));
  yield* list("balance", encoded(readPart(reach, "balance")));
  yield* list("runs", encoded(readPart(reach, "runs")));
  yield* list("formerUnits", encoded(readPart(reach, "former")));
  yield Buffer.from("}\n");
}

async function* shipments(reach: Reach): AsyncGenerator<string> {
  yield* encoded(readPart(reach, "shipped"));
  if (reach.trace.unconfirmed.shipments.length === 0) return;
  yield* joined(reach.trace.batches(unconfirmedShipments));
}

/** Each piece is some of the list's entries, with commas between them. */
async function* list(name: string, pieces: AsyncIterable<string>): AsyncGenerator<Uint8Array> {
  let separator = "";
  yield Buffer.from(`,"${name}":[`);
  for await (const piece of pieces) {
    if (piece === "") continue;
    yield Buffer.from(separator + piece);
    separator = ",";
  }
  yield Buffer.from("]");
}

async function* joined(batches: AsyncIterable<{ json: string }[]>): AsyncGenerator<string> {
  for await (const rows of batches) yield rows.map(({ json }) => json).join(",");
}

async function* encoded(batches: AsyncIterable<object[]>): AsyncGenerator<string> {
  for await (const rows of batches) yield JSON.stringify(rows).slice(1, -1);
}
