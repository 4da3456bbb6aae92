import type { Queries } from "@/lib/db/database";
import type { Engine } from "@/lib/engine/engine";
import type { Plant } from "@/lib/engine/plant";
import type { Call } from "@/lib/http/route";
import { refusal, type Refusal } from "@/lib/kernel/errors";
import type { Wording } from "@/lib/kernel/messages";
import type { CommandResult } from "@/lib/kernel/outcome";
import type { Keepsakes } from "@/lib/sync/protocol";
import { readToken, signToken } from "../restore/tokens";
import { readStanding } from "../restore/visit";
import { findMentions, type Mention } from "./mentions";

const involved = refusal("restriction.involved", {});

/** A hidden lot is as good as unknown, except where its name is wanted for a new one. */
function refusalFor({ text, field, isLot }: Mention): Refusal {
  return isLot && field !== "name" ? refusal("lot.unknown", { name: text }) : involved;
}

/** Refuses, without running it, any command that names a hidden record. */
export function guardedEngine({ engine, database }: Plant, lacks: readonly string[]): Engine {
  return {
    ...engine,
    async submit(submissions, options) {
      const inputs = submissions.map(({ input }) => input);
      const mentions = await findMentions(database, lacks, inputs);
      const judged = submissions.map((submission, at) => {
        const mention = mentions[at];
        return mention ? { ...submission, refusal: refusalFor(mention) } : submission;
      });
      return engine.submit(judged, options);
    },
  };
}

/** That a lot is unknown only repeats what was sent. */
function toldBy(error?: { code: string } | null): unknown {
  return error?.code === "lot.unknown" ? null : error;
}

type Outcome = Pick<CommandResult, "error"> & Partial<CommandResult>;

/**
 * A command can meet a hidden lot that it did not name, such as the oldest in a tank. Its answer
 * then keeps only its status.
 */
export async function withholdOutcomes(
  queries: Queries,
  lacks: readonly string[],
  answer: { results?: Outcome[]; reviewed?: Outcome[] },
  wording: Wording,
): Promise<void> {
  const outcomes = [...(answer.results ?? []), ...(answer.reviewed ?? [])];
  const told = outcomes.map(({ output, error }) => [output, toldBy(error)]);
  const mentions = await findMentions(queries, lacks, told);
  for (const outcome of outcomes.filter((_, at) => mentions[at])) {
    outcome.error &&= wording.refusal(involved);
    outcome.output &&= {};
    outcome.message &&= outcome.error?.message ?? wording.text("restrictions.withheld");
  }
}

/** A tablet's receipts are signed but readable, and repeat each refusal. */
export async function withholdInReceipts(
  { plant, request, device }: Pick<Call<unknown, unknown, unknown>, "plant" | "request" | "device">,
  lacks: readonly string[],
  { keepsakes }: { keepsakes?: Keepsakes },
): Promise<void> {
  if (!keepsakes?.receipts.length) return;
  const { secret } = await readStanding(plant, request, device);
  const read = keepsakes.receipts.map(({ receipt }) => readToken(secret, "receipt", receipt));
  const told = read.map((facts) => toldBy(facts?.refusal));
  const mentions = await findMentions(plant.database, lacks, told);
  for (const [at, entry] of keepsakes.receipts.entries()) {
    const facts = read[at];
    if (!facts || !mentions[at]) continue;
    entry.receipt = signToken(secret, "receipt", { ...facts, refusal: involved });
  }
}
