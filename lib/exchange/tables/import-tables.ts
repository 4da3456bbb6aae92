import { randomUUID } from "node:crypto";
import type { Outcome } from "@/lib/engine/batch";
import type { Engine, SubmitOptions } from "@/lib/engine/engine";
import { errorCode, Problem } from "@/lib/kernel/errors";
import type { Kind, Table } from "./table";

const attempts = 5;
const programLimitExceeded = "54000";

/** Sends all tables as one command, so that they are imported together or not at all. */
export async function importTables(
  engine: Engine,
  kind: Kind,
  files: readonly Table[],
  options: SubmitOptions,
): Promise<Outcome> {
  for (let attempt = 1; ; attempt++) {
    const command = { id: randomUUID(), type: kind.command, input: { files } };
    const [outcome] = (await engine.submit([command], options).catch(explain)) as [Outcome];
    // A lot received meanwhile took a name that was free. The next attempt sees that lot.
    if (outcome.refusal?.code !== "lot.name-taken" || attempt === attempts) return outcome;
  }
}

function explain(error: unknown): never {
  throw errorCode(error) === programLimitExceeded ? new Problem("import.too-large") : error;
}
