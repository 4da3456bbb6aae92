import type { Outcome } from "@/lib/engine/batch";
import { apply } from "@/lib/engine/results";
import { editableTypes, type DecisionOutcome } from "@/lib/features/review/schemas";
import { grantProof } from "@/lib/features/signatures/proofs";
import { readSheet } from "@/lib/features/signatures/queries";
import { signaturesNeeded } from "@/lib/features/signatures/schemas";
import { amended } from "./work";
import type { World } from "./world";

const choices = { deviation: 4, retry: 2, edit: 2, discard: 2 };

/** Picks an item that is in review, and signs a decision on it, which may be refused. */
export async function decideOne(world: World): Promise<void> {
  const { dice, server } = world;
  const item = dice.pick(
    await server.plant.database.raw<{ id: string; type: string; input: unknown }>(
      "select id, type, input from review_items where state = 'in-review' order by position",
      [],
    ),
  );
  if (!item) return;
  const choice = dice.weighted(choices);
  const input = choice === "edit" && editableTypes.includes(item.type) && amended(dice, item.input);
  const edits = input ? [{ item: item.id, input }] : [];
  const outcome: DecisionOutcome = choice === "edit" ? "retry" : choice;
  if (!(await sendSigned(world, { items: [item.id], outcome, reason: "Checked", edits }))) return;

  world.edits.push(...edits);
  if (outcome === "discard") world.discarded.add(item.id);
  else if (!input) world.approved.add(item.id);
  world.note(
    `decision: ${input ? "edit" : outcome}`,
    world.saved.has(item.id) ? item.id : "an edit",
  );
}

/** As the signing sheet does it, less the password. Says whether the decision applied. */
async function sendSigned({ server, dice, trace }: World, input: object): Promise<boolean> {
  const { plant, supervisor: actor } = server;
  const send = async (type: string, sent: object): Promise<Outcome | undefined> =>
    (await plant.engine.submit([{ id: dice.uuid(), type, input: sent }], { actor }))[0];

  const { refusal } = (await send("review.decide", input)) as Outcome;
  if (refusal?.code !== signaturesNeeded) {
    trace(`decision: ${refusal?.code}`);
    return refusal === null;
  }
  const action = { id: dice.uuid(), type: "review.decide", input };
  const scenarios = refusal.rows.map(({ scenario }) => scenario);
  const ask = { type: "signature.request", input: { action, scenarios } };
  const { request } = await apply<{ request: string }>(plant.engine, ask, { actor });
  const { fingerprint } = await readSheet(plant.database, actor, request);
  const target = { request, slot: 1, fingerprint };
  const proof = await grantProof(plant, actor, actor, target);
  await send("signature.sign", { ...target, proof, decision: "approved", comment: "Checked" });
  const applied = await plant.database.raw(
    "select from commands where id = $1 and status = 'applied'",
    [action.id],
  );
  return applied.length > 0;
}
