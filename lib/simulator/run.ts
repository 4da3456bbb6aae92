import { errorText } from "@/lib/kernel/errors";
import { readBooks } from "./books";
import { checkAll } from "./checks";
import { putBack } from "./copy";
import { diceFrom } from "./dice";
import { backUp, comeToRest, events } from "./events";
import { sync } from "./network";
import type { Server } from "./server";
import { addStation } from "./station";
import { doWork } from "./work";
import type { Station, World } from "./world";

export interface Run {
  seed: number;
  counts: Record<string, number>;
  /** All that happened, in order. It is the same each time that the seed runs. */
  journal: string[];
  /** The promise that was broken. */
  failure?: string;
}

const steps = 36;
const stepMs = 100;
const eventWeights: Record<keyof typeof events, number> = {
  work: 36,
  sync: 26,
  decide: 14,
  correct: 5,
  background: 8,
  lateArrival: 4,
  killTablet: 3,
  skewClock: 2,
  changeShift: 2,
  pairAnother: 1,
  backUp: 2,
  restore: 2,
};

export async function runSeed(server: Server, seed: number): Promise<Run> {
  const run: Run = { seed, counts: {}, journal: [] };
  const world: World = {
    server,
    dice: diceFrom(seed),
    stations: [],
    saved: new Map(),
    edits: [],
    discarded: new Set(),
    closed: new Set(),
    approved: new Set(),
    errors: [],
    delayed: [],
    isBackupMissingKeys: false,
    trace: (line) => void run.journal.push(`  ${line}`),
    note(event, detail = "") {
      run.counts[event] = (run.counts[event] ?? 0) + 1;
      world.trace(`${event} ${detail}`);
    },
  };

  // Which work came first on the floor decides what is tried again, so the run sets the time. It
  // stays behind PostgreSQL's clock, which no time may pass.
  const realNow = Date.now;
  const startMs = realNow() - 2 * steps * stepMs;
  let step = 0;
  Date.now = () => startMs + step * stepMs;
  try {
    await putBack(server.plant.database, server.pristine);
    await openFloor(world);
    while (++step <= steps) {
      const event = world.dice.weighted(eventWeights);
      const station = world.dice.pick(world.stations) as Station;
      run.journal.push(`${step}. ${event}, ${station.name}`);
      await events[event](world, station);
    }
    await comeToRest(world);
    const fates = await checkAll(world, await readBooks(server.plant.database));
    for (const fate of fates) world.note(`ended ${fate}`);
  } catch (error) {
    run.failure = errorText(error);
  } finally {
    Date.now = realNow;
    await server.faults.release();
    for (const { tablet } of world.stations) await tablet.storage.delete();
  }
  return run;
}

/** Two or three tablets, which all know the same few lots, and have begun to use them. */
async function openFloor(world: World): Promise<void> {
  const first = await addStation(world);
  await sync(world, first);
  for (let n = 0; n < 2; n++) await doWork(world, first, "receive");
  await sync(world, first);
  for (let n = world.dice.roll(2); n > 0; n--) await sync(world, await addStation(world));
  await backUp(world);
  for (const station of world.stations) {
    await doWork(world, station, "split");
    await sync(world, station, { isFaulty: true });
  }
}
