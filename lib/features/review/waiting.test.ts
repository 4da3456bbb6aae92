import { randomUUID } from "node:crypto";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { expectLedgerToBalance } from "@/lib/testing/ledger";
import { floor, receipt, run, work } from "./testing/floor";

let plant;
beforeAll(async () => {
  plant = await floor();
  for (const name of ["Sieve", "Mill", "Store"]) {
    await plant.apply("equipment.define", { path: `Site/${name}` });
  }
  await plant.apply("operation.define", {
    code: "SIFT",
    name: "Sift flour",
    equipment: ["Site/Sieve", "Site/Mill"],
    slots: [
      { name: "Raw", role: "input", material: "flour" },
      { name: "Fine", role: "output", material: "flour", unit: "g" },
    ],
  });
});
afterEach(() => expectLedgerToBalance(plant));
afterAll(() => plant.close());

const begin = (equipment) => work("run.begin", (run) => ({ run, operation: "SIFT", equipment }));
const save = (type, begun, lot, quantity, name, lotId) =>
  work(
    type,
    (id) => ({
      run: begun.made.id,
      inputs: [{ slot: "Raw", lot, quantity }],
      outputs: [{ slot: "Fine", id, name, quantity: "900" }],
    }),
    lotId,
  );

test("the runs after one in review flow, unless they use what it made", async () => {
  const flour = await plant.receive("F1", "10");
  const [first, second, third] = [begin("Sieve"), begin("Sieve"), begin("Sieve")];
  const short = save("run.end", first, flour, "12", "S1");
  const onward = save("run.end", second, short.made, "0.9", "S2");
  const sent = [first, short, second, onward, third, save("run.end", third, flour, "1", "S3")];
  expect((await plant.tablet()(...sent)).join()).toBe(
    "applied,in-review,applied,waiting,applied,applied",
  );
  expect(await plant.open(short)).toMatchObject({
    operation: "Sift flour",
    equipment: "Sieve",
    reason: "F1 holds 10 kg, 12 kg needed: 2 kg short.",
    lots: [
      { role: "input", name: "F1", quantity: "12", unit: "kg" },
      { role: "output", name: "S1", quantity: "900", unit: "g" },
    ],
    dependants: [{ id: onward.id, lots: [{ name: "S1" }, { name: "S2" }] }],
  });
  await plant.decide("deviation", [short]);
  expect(await plant.stock("F1", "S1", "S2")).toEqual(["0", "0 held", "0.9 held"]);
});

test("a run's end waits for its update, and for a correction of that", async () => {
  const flour = await plant.receive("F2", "10");
  const [push, begun] = [plant.tablet(), begin("Mill")];
  const update = save("run.update", begun, flour, "12", "U1");
  const again = (type, quantity) => save(type, begun, flour, quantity, "U1", update.made.id);
  const end = again("run.end", "9");
  expect(await push(begun, update, end)).toEqual(["applied", "in-review", "waiting"]);

  const failing = { ...again("run.update", "11"), replaces: update.id };
  expect(await push(failing)).toEqual(["in-review"]);
  expect((await plant.open(failing)).dependants).toMatchObject([{ id: end.id }]);
  expect(await push({ ...again("run.update", "8"), replaces: failing.id })).toEqual(["applied"]);
  await plant.settle();
  expect(await plant.states(update, failing, end)).toEqual(["replaced", "replaced", "applied"]);
  expect(await plant.stock("F2", "U1")).toEqual(["1", "0.9"]);
});

test("a deviation covers an output that is lowered below what others have used", async () => {
  const flour = await plant.receive("F3", "10");
  const [push, begun] = [plant.tablet(), begin("Mill")];
  const update = save("run.update", begun, flour, "1", "L1");
  const end = save("run.end", begun, flour, "1", "L1", update.made.id);
  end.input.outputs[0].quantity = "500";
  expect(await push(begun, update, run(update.made, "0.8", "L2"), end)).toContain("in-review");
  await plant.decide("deviation", [end]);
  expect(await plant.stock("L1", "L2")).toEqual(["0", "0.8"]);
});

test("work on a lot from a tablet that has not synced goes through once it has", async () => {
  const received = receipt("N", "5");
  const first = run(received.made, "5", "N-1");
  const second = run(first.made, "5", "N-2");
  expect(await plant.tablet()(first, second)).toEqual(["in-review", "waiting"]);
  await plant.settle();
  expect(await plant.open(first)).toMatchObject({
    reason: expect.stringContaining("a lot that has not reached the server"),
    dependants: [{ state: "waiting", reason: "There is no lot N-1." }],
  });
  await plant.tablet()(received);
  await Promise.all([plant.settle(), plant.settle()]);
  expect(await plant.states(first, second)).toEqual(["applied", "applied"]);
  expect(await plant.stock("N", "N-1", "N-2")).toEqual(["0", "0", "5"]);
});

test("work waits for another tablet's item that arrives after it, and never takes a namesake", async () => {
  await plant.receive("K", "100");
  const namesake = receipt("K", "5");
  const using = run(namesake.made, "5", "K-1");
  expect(await plant.tablet()(using)).toEqual(["in-review"]);
  expect(await plant.tablet()(namesake)).toEqual(["in-review"]);
  expect(await plant.states(using)).toEqual(["waiting"]);

  const edits = [{ item: namesake.id, input: { ...namesake.input, name: "K-B" } }];
  await plant.decide("retry", [namesake], { edits });
  expect(await plant.stock("K", "K-B", "K-1")).toEqual(["100", "0", "5"]);
});

test("two items that each use what the other makes can still be decided", async () => {
  const id = randomUUID();
  const first = run({ id }, "1", "O-1");
  const second = run(first.made, "1", "O-2");
  second.input.outputs[0].id = id;
  await plant.tablet()(first, second);
  expect(await plant.states(first, second)).toEqual(["in-review", "waiting"]);
  expect((await plant.open(first)).dependantCount).toBe(1);
});

test("a shortage clears with a count made before it, and never with one made after", async () => {
  const count = (lot) => work("lot.adjust", { lot, quantity: "9", reason: "Count" });
  const [before, after] = [await plant.receive("C1", "1"), await plant.receive("C2", "1")];
  const uses = [run(before, "5", "C1-1"), run(after, "5", "C2-1")];
  const at = (hour, each) => ({ ...each, deviceTime: `2026-01-05T${hour}:00:00Z` });
  await plant.tablet()(...uses.map((each) => at(11, each)));
  const { user } = await plant.supervisor.get("/api/session");
  const counts = [at(10, count(before)), at(12, count(after))];
  await plant.tablet()(...counts.map((each) => ({ ...each, author: user })));
  await plant.settle();
  expect(await plant.states(...uses)).toEqual(["applied", "in-review"]);
  expect(await plant.stock("C1", "C2")).toEqual(["4", "9"]);
});

test("a hold stops the lots that exist at once, and the others when they come to", async () => {
  const [lot, other] = [await plant.receive("G", "1"), await plant.receive("G2", "1")];
  const short = run(lot, "2", "G-1");
  const hold = (...lots) => work("lot.hold", { lots, reason: "Glass" });
  const mixed = hold(other, short.made);
  expect(await plant.tablet()(short, hold(lot), mixed)).toEqual([
    "in-review",
    "applied",
    "waiting",
  ]);
  await plant.settle();
  expect(await plant.stock("G", "G2")).toEqual(["1 held", "1 held"]);
  await plant.settle();
  expect(await plant.sql("select from holds where lot_id = $1", [other.id])).toHaveLength(1);
  await plant.decide("deviation", [short]);
  expect(await plant.states(mixed)).toEqual(["applied"]);
});

test("an action on a container goes to review when the server finds other lots in it", async () => {
  const [seen, added] = [await plant.receive("B1", "1"), await plant.receive("B2", "1")];
  const pallet = work("lot.start", (id) => ({ id, name: "BP" }));
  const pack = (lot) => work("lot.associate", { parent: pallet.made, children: [lot] });
  const ship = (...lots) =>
    work("lot.ship", {
      lines: [{ lot: pallet.made }],
      customer: "Shop",
      contents: [{ container: pallet.made.id, lots: lots.map(({ id }) => id), unlisted: "0" }],
    });
  const [push, packing, tooFew, both] = [
    plant.tablet(),
    pack(added),
    ship(seen),
    ship(seen, added),
  ];
  expect(await push(pallet, pack(seen), both)).toEqual(["applied", "applied", "in-review"]);
  expect((await plant.open(both)).reason).toBe("B2 is not in BP, where the tablet saw it.");
  await plant.tablet()(packing);
  expect(await push(tooFew)).toEqual(["in-review"]);
  expect(await plant.open(tooFew)).toMatchObject({
    reason: "BP also holds B2, which the tablet did not know.",
    competing: { id: packing.id },
  });
  await plant.settle();
  expect(await plant.states(both, tooFew)).toEqual(["applied", "in-review"]);
});
