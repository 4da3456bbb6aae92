import { deviceGate } from "@/lib/features/devices/gate";
import { heal } from "@/lib/features/restore/heal";
import { noteRestore } from "@/lib/features/restore/notice";
import { settleReview } from "@/lib/features/review/settle";
import { dayMs } from "@/lib/kernel/dates";
import { limits } from "@/lib/kernel/limits";
import { syncState } from "@/lib/sync/client/storage";
import { readBooks } from "./books";
import { checkHealed } from "./checks";
import { putBack, takeCopy } from "./copy";
import { sync } from "./network";
import { mixers } from "./server";
import { addStation, changeShift, isInService } from "./station";
import { decideOne } from "./supervisor";
import { correctWork, doWork } from "./work";
import type { Station, World } from "./world";

const jobWeights = { receive: 2, run: 4, split: 4, merge: 2, move: 2, pack: 2, hold: 1 };
const roundsToRest = 6;

type Event = (world: World, station: Station) => Promise<unknown>;

/** What can happen next, to the plant or to one of its tablets. */
export const events = {
  async work(world, station) {
    if (!(await isInService(station))) return;
    // Rarely, more than one transaction takes.
    const receipts = world.dice.oneIn(1_000) ? limits.commandsPerTransaction + 5 : 0;
    for (let n = 0; n < receipts; n++) await doWork(world, station, "receive");
    await doWork(world, station, world.dice.weighted(jobWeights));
  },
  async correct(world) {
    for (const station of world.stations) {
      if (await isInService(station)) await correctWork(world, station);
    }
  },
  sync: (world, station) => sync(world, station, { isFaulty: true }),
  decide: decideOne,
  async background({ server, dice, note }) {
    if (dice.oneIn(2)) await endGathering(server.plant);
    const jobs = (): Promise<void> => runJobs(server.plant);
    if (!dice.oneIn(3)) await jobs();
    else if (await server.faults.dieDuring(jobs, dice.roll(3), dice.oneIn(2)))
      note("server killed");
  },
  async lateArrival({ delayed, dice, server }) {
    if (dice.oneIn(2)) await server.faults.release();
    else await delayed.splice(dice.roll(delayed.length || 1) - 1, 1)[0]?.();
  },
  async killTablet(world, station) {
    const { storage } = station.tablet;
    station.writesLeft = world.dice.roll(8) - 1;
    await sync(world, station);
    if (station.writesLeft < 0) world.note("tablet killed");
    station.writesLeft = Infinity;
    storage.close();
    await storage.open();
  },
  async skewClock({ dice, note }, station) {
    station.clockErrorMs = dice.roll(20 * dayMs) - 10 * dayMs;
    note("clock skewed");
  },
  changeShift,
  async pairAnother(world) {
    if (world.stations.length < mixers.length) await sync(world, await addStation(world));
  },
  backUp,
  async restore(world) {
    const { server, backup, dice, note } = world;
    if (!backup) return;
    const isDrill = !world.isBackupMissingKeys && dice.oneIn(2);
    if (isDrill) await comeToRest(world);
    await server.faults.release();
    const before = isDrill && (await readBooks(server.plant.database));
    await putBack(server.plant.database, backup);
    note("database put back");
    if (dice.oneIn(4)) await noteRestore(server.plant);
    if (!before) return;
    await comeToRest(world);
    checkHealed(before, await readBooks(server.plant.database));
    note("healed plant compared");
  },
} satisfies Record<string, Event>;

export async function backUp(world: World): Promise<void> {
  world.backup = await takeCopy(world.server.plant.database);
  world.isBackupMissingKeys = false;
}

type Plant = World["server"]["plant"];

async function runJobs(plant: Plant): Promise<void> {
  await heal(plant);
  await settleReview(plant);
}

/** Stands for the time that the server gives tablets to deliver. */
async function endGathering({ database }: Plant): Promise<void> {
  await database.raw("update restores set gather_until = now() where gather_until > now()", []);
}

/** One whose pairing was lost before its first answer has no pass. A login tells it so. */
async function logInIfForgotten({ server }: World, station: Station): Promise<void> {
  const { device, pass } = await syncState(station.tablet.storage);
  if (pass || (await deviceGate.findDevice(server.plant, device))) return;
  station.cookie = await server.logIn(station.person);
}

/** With no more faults, everything syncs until a whole round changes nothing. */
export async function comeToRest(world: World): Promise<void> {
  const { plant, faults } = world.server;
  await faults.release();
  for (const arrive of world.delayed.splice(0)) await arrive();
  const progress = async (): Promise<string> =>
    JSON.stringify(
      await plant.database.raw(
        `select (select max(seq) from commands),
           (select array_agg(stamp::text order by id) from review_items) as items`,
        [],
      ),
    );

  // A tablet is at rest if its last round ran to its end, and the server has not moved since.
  const restedAt = new Map<Station, string>();
  for (let round = 0; round < roundsToRest; round++) {
    for (const station of world.stations) {
      if (restedAt.get(station) === (await progress())) continue;
      if (await sync(world, station)) restedAt.set(station, await progress());
      else await logInIfForgotten(world, station);
    }
    await endGathering(plant);
    await runJobs(plant);
    const reached = await progress();
    if (world.stations.every((station) => restedAt.get(station) === reached)) return;
  }
  throw new Error(`Syncing never came to rest. ${world.errors.join("; ")}`);
}
