import type { Database } from "@/lib/db/database";
import { streamSnapshot } from "@/lib/db/stream";
import type { Wording } from "@/lib/kernel/messages";
import type { TraceRequest, Warning } from "./schemas";
import { openTrace, type Scope } from "./scope";
import wholeAnswer from "./sql/whole-answer.sql";
import { findWarnings } from "./warnings";

export type TraceWriter = (scope: Scope, warnings: Warning[]) => AsyncIterable<Uint8Array>;

/** The whole answer in some format, read as of one moment and never held whole. */
export function streamTrace(
  database: Database,
  request: TraceRequest,
  wording: Wording,
  write: TraceWriter,
): AsyncGenerator<Uint8Array> {
  return streamSnapshot(database, async function* (queries) {
    const scope = await openTrace(queries, request);
    yield* write(scope, await findWarnings(queries, scope, wording, request.silentSince));
  });
}

const parts = ["roots", "lots", "links", "activities", "shipments", "containers"];

/** The closing brace comes last, so an answer that breaks off does not parse. */
export async function* jsonOf(scope: Scope, warnings: Warning[]): AsyncGenerator<Uint8Array> {
  let text = `{"direction":"${scope.direction}","warnings":${JSON.stringify(warnings)},"roots":[`;
  let place = 0;
  let separator = "";
  function openNextPart(): void {
    if (++place === parts.length) throw new Error("The parts of a trace came out of order");
    text += `],"${parts[place]}":[`;
    separator = "";
  }

  for await (const rows of scope.batches<{ part: string; json: string }>(wholeAnswer)) {
    for (const { part, json } of rows) {
      while (part !== parts[place]) openNextPart();
      text += separator + json;
      separator = ",";
    }
    yield Buffer.from(text);
    text = "";
  }
  while (place < parts.length - 1) openNextPart();
  yield Buffer.from(`${text}]}\n`);
}
