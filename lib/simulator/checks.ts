import { deepStrictEqual, ok } from "node:assert";
import { isDeepStrictEqual } from "node:util";
import { lotTable } from "@/lib/features/lots/replica";
import { protocolVersion, type PullReply } from "@/lib/sync/protocol";
import { deviceHeaders } from "@/lib/sync/client/storage";
import { recordId, viewOf } from "@/lib/sync/client/view";
import type { Books } from "./books";
import { modelOf, type Model } from "./model";
import { isInService } from "./station";
import type { Station, World } from "./world";

function same(what: string, actual: unknown, expected: unknown): void {
  try {
    deepStrictEqual(actual, expected);
  } catch (error) {
    throw new Error(`${what}\n${(error as Error).message}`, { cause: error });
  }
}

/** Throws at the first broken promise. Gives each saved command's fate. */
export async function checkAll(world: World, books: Books): Promise<string[]> {
  same("The server failed", world.errors, []);
  const fates = new Map([...world.saved.keys()].map((id) => [id, fateOf(world, books, id)]));
  const model = modelOf(books.applied.map((each) => ({ ...each, input: inputOf(world, each) })));
  checkStock(books, model);
  for (const station of world.stations) {
    await checkOutbox(world, station, fates);
    if (await isInService(station)) await checkReplica(world, station, model);
  }
  return [...fates.values()];
}

function fateOf(world: World, books: Books, id: string): string {
  const times = books.applied.filter((each) => each.id === id).length;
  const item = books.items.find((each) => each.id === id);
  const successors = books.applied.filter(({ replaces }) => replaces === id).length;
  ok(times + successors <= 1, `${id} was counted ${times + successors} times`);
  if (times === 1) {
    ok(!item || item.state === "applied", `${id} was applied, and is also ${item?.state}`);
    ok(!world.closed.has(id) || world.approved.has(id), `${id} was closed, and then applied`);
    return "applied";
  }
  ok(item && item.state !== "applied", `${id} was lost`);
  if (item.state === "discarded") ok(world.discarded.has(id), `Nobody discarded ${id}`);
  if (item.state === "replaced") {
    const isKept = [...books.applied, ...books.items].some(
      (each) => each.id === item.replacedBy && each.replaces === id,
    );
    ok(isKept, `What replaced ${id} was lost`);
  }
  return item.state;
}

/** The input as its author or the supervisor entered it. Only the order comes from the server. */
function inputOf(
  { saved, edits }: World,
  { id, input, replaces }: Books["applied"][number],
): unknown {
  const entered =
    saved.get(id) ?? edits.find((edit) => replaces && isDeepStrictEqual(edit.input, input));
  ok(entered, `Nobody entered ${id}`);
  return entered.input;
}

function checkStock({ lots, edges }: Books, model: Model): void {
  const expected = [...model.lots].map(([id, { movedTo, ...lot }]) => {
    const location = movedTo ?? lots.find((each) => each.id === id)?.location;
    return { id, ...lot, ledger: lot.quantity, location };
  });
  const byId = (list: { id: string }[]): object =>
    Object.fromEntries(list.map((lot) => [lot.id, lot]));
  same("The stock differs from the model's", byId(lots), byId(expected));
  same("The genealogy differs from the model's", edges.toSorted(), model.edges.toSorted());
}

async function checkOutbox(
  world: World,
  station: Station,
  fates: Map<string, string>,
): Promise<void> {
  const entries = await station.tablet.storage.outbox.toArray();
  const shown = entries.map(({ id, state }) => [id, state === "done" ? "applied" : state]);
  const expected = [...fates].filter(([id]) => world.saved.get(id)?.station === station);
  same(`The outbox of ${station.name} differs from the server`, shown, expected);
}

async function checkReplica({ server }: World, station: Station, model: Model): Promise<void> {
  const { storage } = station.tablet;
  const headers = await deviceHeaders(storage);
  const afresh = await server.answer(`/api/sync/pull?protocol=${protocolVersion}`, { headers }, "");
  const { changes } = (await afresh.json()) as PullReply;
  const records = await storage.records.toArray();
  same(
    `The replica of ${station.name} differs from the server`,
    Object.fromEntries(records.map(({ id, value, pending }) => [id, pending ?? value])),
    Object.fromEntries(changes.map((change) => [recordId(change), change.value])),
  );

  const lots = await viewOf(storage).all(lotTable);
  const stocked = lots.filter(({ isContainer, quantity }) => !isContainer && Number(quantity) > 0);
  same(
    `The replica of ${station.name} differs from the model`,
    Object.fromEntries(stocked.map(({ id, quantity }) => [id, Number(quantity)])),
    Object.fromEntries(
      [...model.lots].flatMap(([id, { quantity }]) => (quantity > 0 ? [[id, quantity]] : [])),
    ),
  );
}

/** Where no key is lost and every tablet was up to date, healing must give back the same plant. */
export function checkHealed(before: Books, after: Books): void {
  const essence = ({ lots, edges, applied }: Books): object => ({
    lots,
    edges,
    applied: applied.map(({ id, isDeviation }) => `${id} ${isDeviation}`).sort(),
  });
  same("Healing gave another plant", essence(after), essence(before));
}
