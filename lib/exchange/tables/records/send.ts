import { randomUUID } from "node:crypto";
import type { Outcome } from "@/lib/engine/batch";
import { Problem, type Refusal } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import type { Wording } from "@/lib/kernel/messages";
import type { ImportJob, ImportReport, Remark } from "../../format";
import { explainTooLarge } from "../../too-large";
import { remark } from "../findings";

/** Where a record is, and what its file calls each field. */
export interface Place {
  file: string;
  row: number;
  headers?: Readonly<Record<string, string>>;
}

export interface Planned {
  type: string;
  input: unknown;
  /** Left out where the command's own refusals name the file and row. */
  at?: Place;
  /** May be of a type that only Lotline's own code sends. */
  internal?: boolean;
  /** It acts on what the command before it makes, so their refusals are one fault. */
  follows?: boolean;
  /** The field at fault for a refusal's code, where the code does not say. */
  blames?: Readonly<Record<string, string>>;
}

export interface Sent {
  /** One for each command, if all applied. */
  outputs: Record<string, unknown>[];
  faults: ImportReport["faults"];
}

export type Sender = Pick<ImportJob, "plant" | "actor" | "dryRun"> & { wording?: Wording };

const attempts = 5;

/** Sends commands of any types in one transaction, all or nothing. Every refusal is reported. */
export async function sendTogether(
  sender: Sender,
  files: readonly string[],
  planned: readonly Planned[],
): Promise<Sent> {
  if (planned.length > limits.importCommands) {
    throw new Problem("import.too-many-records", { limit: limits.importCommands });
  }
  if (planned.length === 0) return { outputs: [], faults: { first: [], total: 0 } };
  const { plant, actor, dryRun } = sender;

  for (let attempt = 1; ; attempt++) {
    const commands = planned.map(({ type, input, internal }) => ({
      id: randomUUID(),
      type,
      input,
      internal,
    }));
    const carrier = { id: randomUUID(), type: "files.import", input: { files, commands } };
    const [{ refusal, output }] = (await plant.engine
      .submit([carrier], { actor, dryRun, internal: true })
      .catch(explainTooLarge)) as [Outcome];
    if (!refusal) {
      const { carried } = output as { carried: { output: Record<string, unknown> }[] };
      return { outputs: carried.map((each) => each.output), faults: { first: [], total: 0 } };
    }
    const byId = new Map<string | undefined, Planned | undefined>(
      commands.map(({ id }, index) => [id, planned[index]]),
    );
    // A lot received meanwhile took a name that history found free. The next attempt sees that lot.
    const lostRace = refusal.code === "lot.name-taken" && !byId.get(refusal.carried)?.at;
    if (lostRace && attempt < attempts) continue;
    const wording = sender.wording ?? plant.wording(actor.language ? [actor.language] : []);
    return { outputs: [], faults: faultsOf(refusal, byId, files, wording) };
  }
}

function faultsOf(
  refusal: Refusal,
  byId: ReadonlyMap<string | undefined, Planned | undefined>,
  files: readonly string[],
  wording: Wording,
): Sent["faults"] {
  const { first: refusals = [refusal], total = 1 } = refusal.gathered ?? {};
  let unlisted = total - refusals.length;
  const first = refusals.flatMap((each, index) => {
    const { at, blames, follows } = byId.get(each.carried) ?? {};
    if (follows && at === byId.get(refusals[index - 1]?.carried)?.at) return [];
    if (at) return [placedRefusal(each, at, blames, wording)];
    unlisted += Math.max(each.total - each.rows.length, 0);
    return ownRemarks(each, files, wording);
  });
  return { first, total: first.length + unlisted };
}

function placedRefusal(
  refusal: Refusal,
  { file, row, headers }: Place,
  blames: Planned["blames"],
  wording: Wording,
): Remark {
  const { code, rows } = refusal;
  const subject = String(code === "input.invalid" ? rows[0]?.field : code.split(".")[0]);
  const column = headers?.[blames?.[code] ?? subject];
  const values = { code, reason: wording.refusal(refusal).message };
  return { key: `errors.import.refused-${column ? "cell" : "row"}`, values, file, row, column };
}

function ownRemarks(refusal: Refusal, files: readonly string[], wording: Wording): Remark[] {
  const { code, rows } = refusal;
  if (rows[0]?.file) return rows.map((values) => remark(`errors.${code}`, values));
  const values = { code, files: files.join(", "), reason: wording.refusal(refusal).message };
  return [{ key: "errors.import.refused-files", values }];
}
