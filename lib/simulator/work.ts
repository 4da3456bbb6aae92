import { predictAssociate, predictStart } from "@/lib/features/containers/predict";
import { predictMerge, predictMove, predictSplit } from "@/lib/features/handling/predict";
import { predictHold } from "@/lib/features/holds/predict";
import { predictReceive } from "@/lib/features/lots/predict";
import { lotTable } from "@/lib/features/lots/replica";
import type { Lot } from "@/lib/features/lots/schemas";
import { predictBegin, predictEnd } from "@/lib/features/runs/predict";
import { correctable } from "@/lib/sync/client/corrections";
import { findPredictor } from "@/lib/sync/client/predictions";
import { record } from "@/lib/sync/client/record";
import { viewOf } from "@/lib/sync/client/view";
import type { Predictor } from "@/lib/sync/replica";
import type { Dice } from "./dice";
import { stores } from "./server";
import type { Station, World } from "./world";

interface Job {
  dice: Dice;
  station: Station;
  /** The lots that the tablet shows. */
  lots: Lot[];
  /** One of those with stock. */
  stocked(): Lot | undefined;
  newLot(): { id: string; name: string };
  enter(command: Pick<Predictor, "type" | "version">, input: unknown): Promise<boolean>;
}

const ref = ({ id, name }: Lot): { id: string; name: string } => ({ id, name });
const someOf = (dice: Dice, lot: Lot): string =>
  String(Number(lot.quantity) + 1 - dice.roll(Math.ceil(Number(lot.quantity) * 0.7)));

const jobs = {
  async receive({ dice, newLot, enter }: Job) {
    const quantity = String(10 + dice.roll(40));
    await enter(predictReceive, { ...newLot(), material: "flour", quantity });
  },
  async run({ dice, station, stocked, newLot, enter }: Job) {
    const [lot, run] = [stocked(), dice.uuid()];
    if (!lot || lot.status === "hold") return;
    if (!(await enter(predictBegin, { run, operation: "mix", equipment: station.name }))) return;
    await enter(predictEnd, {
      run,
      inputs: [{ slot: "In", lot: ref(lot), quantity: someOf(dice, lot) }],
      outputs: [{ slot: "Out", ...newLot(), quantity: String(dice.roll(30)) }],
    });
  },
  async split({ dice, stocked, newLot, enter }: Job) {
    const lot = stocked();
    if (!lot) return;
    await enter(predictSplit, {
      lot: ref(lot),
      into: [{ ...newLot(), quantity: someOf(dice, lot) }],
    });
  },
  async merge({ stocked, newLot, enter }: Job) {
    const [first, second] = [stocked(), stocked()];
    if (!first || !second || first === second) return;
    await enter(predictMerge, { ...newLot(), lots: [ref(first), ref(second)] });
  },
  async move({ dice, lots, enter }: Job) {
    const lot = dice.pick(lots);
    if (lot) await enter(predictMove, { lots: [ref(lot)], location: dice.pick(stores) });
  },
  async pack({ dice, lots, stocked, newLot, enter }: Job) {
    const child = stocked();
    if (!child || child.parentId) return;
    const box = dice.pick(lots.filter(({ isContainer }) => isContainer));
    const parent = box && dice.oneIn(2) ? ref(box) : newLot();
    if (parent.id !== box?.id && !(await enter(predictStart, parent))) return;
    await enter(predictAssociate, { parent, children: [ref(child)] });
  },
  async hold({ dice, lots, enter }: Job) {
    const lot = dice.pick(lots);
    if (lot) await enter(predictHold, { lots: [ref(lot)], reason: "Smells odd" });
  },
};

export type JobName = keyof typeof jobs;

export async function doWork(world: World, station: Station, name: JobName): Promise<void> {
  const { dice } = world;
  const lots = await viewOf(station.tablet.storage).all(lotTable);
  const withStock = lots.filter(
    ({ isContainer, quantity }) => !isContainer && Number(quantity) > 0,
  );
  await jobs[name]({
    dice,
    station,
    lots,
    stocked: () => dice.pick(withStock),
    // Now and then two tablets choose the same name.
    newLot: () => ({ id: dice.uuid(), name: `L${dice.roll(200)}` }),
    enter: (command, input) => enter(world, station, command, input),
  });
}

/** The author sends a smaller version of something of theirs that is in review. */
export async function correctWork(world: World, station: Station): Promise<void> {
  const entry = world.dice.pick(await correctable(station.tablet.storage, station.person.id));
  const input = entry && amended(world.dice, entry.input);
  if (input && (await enter(world, station, entry, input, entry.id))) world.note("correction");
}

/** The same work under other names, and with the least quantities. Nothing if that is no change. */
export function amended(dice: Dice, input: unknown): Record<string, unknown> | undefined {
  const before = JSON.stringify(input);
  const after = before
    .replace(/"quantity":"\d+"/g, '"quantity":"1"')
    .replace(/"name":"L\d+"/g, () => `"name":"E${dice.roll(1e9)}"`);
  return after === before ? undefined : (JSON.parse(after) as Record<string, unknown>);
}

async function enter(
  world: World,
  station: Station,
  command: Pick<Predictor, "type" | "version">,
  input: unknown,
  replaces?: string,
): Promise<boolean> {
  const predictor = findPredictor(station.tablet, command) as Predictor;
  const recorded = await record(station.tablet, station.person, predictor, input, { replaces });
  if ("refusal" in recorded) return false;
  world.saved.set(recorded.id, { type: command.type, input, station, replaces });
  world.note(
    "command saved",
    `${station.name}: ${recorded.id} ${command.type} ${JSON.stringify(input)}`,
  );
  return true;
}
