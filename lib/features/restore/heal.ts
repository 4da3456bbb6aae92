import { randomUUID } from "node:crypto";
import type { Plant } from "@/lib/engine/plant";
import { apply } from "@/lib/engine/results";
import { refusal } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import { systemActor } from "../alerts/system-actor";
import { judgeResent, type Judged } from "./judge";
import { reinstate, repeatDecision } from "./outcome-commands";
import { asFirstSent, isClosed, type Resent } from "./resent";
import advanceWork from "./sql/advance-work.sql";
import isTimeToHeal from "./sql/is-time-to-heal.sql";
import nextWork from "./sql/next-work.sql";

interface Queued extends Resent {
  /** What the restored database says of it, if anything. */
  stateHere: string | null;
}

const asSystem = { actor: systemActor, internal: true };

/**
 * Takes the work that tablets sent again, in the order in which the server first took it. Every step
 * is safe to repeat, so a server that stops halfway just begins again.
 */
export function heal(plant: Plant): Promise<void> {
  return plant.database.transaction(async (queries) => {
    const [turn] = await queries.rows<{ isTime: boolean }>(isTimeToHeal);
    // What must never apply is closed first, or the rest could clear its way.
    while (turn?.isTime) {
      const hasMore =
        (await takePage(plant, "delivered", prepare)) ||
        (await takePage(plant, "prepared", replay));
      if (!hasMore) return;
    }
  });
}

async function takePage(
  plant: Plant,
  stage: string,
  work: (plant: Plant, page: Queued[]) => Promise<void>,
): Promise<boolean> {
  const found = await plant.database.rows<{
    sender: string;
    id: string;
    content: string;
    stateHere: string | null;
  }>(nextWork, { stage, limit: limits.pushCommands });
  if (found.length === 0) return false;
  const unsettled = found
    .filter(({ stateHere }) => [null, "in-review", "waiting"].includes(stateHere))
    .map(({ content, stateHere }) => ({ ...(JSON.parse(content) as Resent), stateHere }));
  await work(plant, unsettled);
  await plant.database.rows(advanceWork, {
    senders: found.map(({ sender }) => sender),
    ids: found.map(({ id }) => id),
  });
  return true;
}

async function prepare(plant: Plant, page: Queued[]): Promise<void> {
  const closed = page.filter(({ receipt }) => isClosed(receipt));
  await submit(plant, await judgeResent(plant, closed));

  const stillOpen = page.filter(
    ({ receipt, stateHere }) =>
      stateHere !== null && !isClosed(receipt) && !receipt.isDoubted && !receipt.decision,
  );
  const items = [
    ...closed.map(({ receipt: { id, state, replacedBy, decision } }) => ({
      ...{ id, state, replacedBy },
      by: decision?.by,
      reason: decision?.reason,
    })),
    ...stillOpen.map(({ receipt: { id } }) => ({ id })),
  ];
  if (items.length === 0) return;
  await apply(plant.engine, { type: reinstate.type, input: { items } }, asSystem);
}

async function replay(plant: Plant, page: Queued[]): Promise<void> {
  const runs: Judged[][] = [];
  for (const work of await judgeResent(plant, page)) {
    const last = runs.at(-1);
    if (last?.[0]?.receipt.decision?.id === work.receipt.decision?.id && last) last.push(work);
    else runs.push([work]);
  }
  for (const run of runs) {
    const decision = run[0]?.receipt.decision;
    await (decision ? replayDecided(plant, run, decision) : submit(plant, run));
  }
}

/** Decided work applies only as it was decided: on its own it would escape a deviation's holds. */
async function replayDecided(
  plant: Plant,
  work: Judged[],
  { by, reason, isDeviation }: NonNullable<Resent["receipt"]["decision"]>,
): Promise<void> {
  if (work.every((each) => !each.refusal)) {
    const input = { items: work.map(({ receipt }) => receipt.id), by, reason, isDeviation };
    const command = { id: randomUUID(), type: repeatDecision.type, input };
    const [outcome] = await plant.engine.submit([command], asSystem);
    if (outcome?.status === "applied") return;
  }
  const how = isDeviation ? "deviation" : "retry";
  const lost = refusal("restore.decision-lost", { by, reason, how });
  await submit(
    plant,
    work.map((each) => ({ ...each, refusal: lost })),
  );
}

async function submit(plant: Plant, work: Judged[]): Promise<void> {
  await plant.engine.submit(
    work.map((each) => ({ ...asFirstSent(each, each.author), refusal: each.refusal })),
    { actor: systemActor, keepRefused: true },
  );
}
