import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { sealEntries } from "@/lib/features/audit/chain/seal";
import { historyOf } from "@/lib/features/audit/history";
import { verify } from "@/lib/features/audit/verify/verify";
import { limits } from "@/lib/kernel/limits";
import { features } from "@/lib/server/features";
import { command, testPlant } from "@/lib/testing/plant";
import { applySigned } from "@/lib/testing/signing";
import {
  aggregation,
  day,
  declared,
  documentOf,
  exported,
  imported,
  importFile,
  reached,
  traceOf,
  transformation,
  urn,
} from "./testing/events";

const history = historyOf(features);
let plant;
beforeAll(async () => (plant = await testPlant()));
// So that what later tests withdraw or repack has been sealed before.
afterEach(() => sealEntries(plant.plant, history.sealed));
afterAll(() => plant.close());

const short = (name) => name?.replace(urn(""), "") ?? null;
const from = async (name) => (await reached(plant, urn(name), "backward")).map(short);
const parentOf = async (name) => short((await plant.lot(urn(name))).parent);
const rows = () =>
  plant.sql(
    `select ${["lots", "links", "activities", "lot_changes", "epcis_events", "epcis_lots"]
      .map((table) => `(select count(*) from ${table}) as ${table}`)
      .join()}`,
  );

describe("transformations", () => {
  test("are previewed, imported with exact quantities, and not doubled", async () => {
    const file = documentOf([
      transformation([], ["dough"], {
        inputQuantityList: [{ epcClass: urn("flour"), quantity: 7, uom: "KGM" }],
      }),
      { type: "TransactionEvent" },
      { type: "TransactionEvent" },
    ]).replace(":7,", ":123456789012345678.000000000001,");
    const before = await rows();
    const preview = await importFile(plant, file, "&dryRun=true");
    expect(await rows()).toEqual(before);
    expect(preview.counts).toEqual({ events: [1, 0, 0], lots: [2, 0, 0], links: [2, 0, 0] });
    expect(preview.notes).toEqual(["2 events of the type TransactionEvent are not used."]);
    expect(await imported(plant, file)).toEqual({ ...preview, saved: true });

    const { links, activities, lots } = await traceOf(plant, urn("dough"), "backward");
    expect(links).toMatchObject([
      { lot: urn("flour"), quantity: "123456789012345678.000000000001", unit: "kg" },
      { lot: urn("dough"), quantity: "5", unit: "ea" },
    ]);
    expect(activities).toMatchObject([{ kind: "import", endedAt: "2026-03-01T07:00:00.000Z" }]);
    expect(lots).toMatchObject([{ quantity: null, origin: "imported" }]);

    const after = await rows();
    const again = await imported(plant, file);
    expect(again.counts).toEqual({ events: [0, 0, 1], lots: [0, 0, 2], links: [0, 0, 0] });
    expect(await rows()).toEqual(after);
  });

  test("that share a transformationID are one activity, across files", async () => {
    const part = { transformationID: urn("vat-1") };
    await imported(plant, [transformation(["milk"], [], part), transformation([], ["whey"], part)]);
    await imported(plant, [transformation(["rennet"], ["curd"], { ...part, eventTime: day(2) })]);
    expect(await from("whey")).toEqual(["milk", "rennet"]);
    expect(await from("curd")).toEqual(["milk", "rennet"]);
    expect((await traceOf(plant, urn("curd"), "backward")).activities).toHaveLength(1);
  });

  test("are the same in XML 1.2 and in JSON", async () => {
    await imported(
      plant,
      `<e:EPCISDocument xmlns:e="urn:epcglobal:epcis:xsd:1" xmlns:x="urn:x"><EPCISBody><EventList>
        <extension><TransformationEvent>
          <eventTime>2026-03-01T07:00:00.000Z</eventTime>
          <eventTimeZoneOffset>+01:00</eventTimeZoneOffset>
          <inputEPCList><epc> ${urn("log")} </epc></inputEPCList>
          <outputQuantityList><quantityElement>
            <epcClass>${urn("plank")}</epcClass><quantity>5.0</quantity>
          </quantityElement></outputQuantityList>
          <bizStep>urn:epcglobal:cbv:bizstep:commissioning</bizStep>
          <x:inputEPCList>${urn("saw")}</x:inputEPCList>
        </TransformationEvent></extension>
      </EventList></EPCISBody></e:EPCISDocument>`,
    );
    expect(await from("plank")).toEqual(["log"]);
    const more = { inputEPCList: [urn("log")], bizStep: "commissioning", "x:y": urn("saw") };
    const { counts } = await imported(plant, [transformation([], ["plank"], more)]);
    expect(counts.events).toEqual([0, 0, 1]);
  });

  test("keep identifiers apart that are too long for a name", async () => {
    const long = "x".repeat(limits.nameLength);
    const { notes } = await imported(plant, [transformation([`${long}1`, `${long}2`], ["both"])]);
    expect(await from("both")).toHaveLength(2);
    expect(notes).toEqual([expect.stringMatching(/too long for a name.* 2 such cases/)]);
  });
});

describe("an error declaration withdraws its event", () => {
  test.each([
    ["with an id", { eventID: urn("event-1") }, "a"],
    ["without one", {}, "b"],
  ])("%s, from an earlier file, for good", async (_, id, name) => {
    const wrong = transformation([`${name}-wrong`], [name], id);
    await imported(plant, [wrong]);
    const correction = [declared(wrong), transformation([`${name}-right`], [name], id)];
    const { counts } = await imported(plant, correction);
    expect(counts).toMatchObject({ events: [1, 1, 0], links: [2, 2, 0] });
    await imported(plant, [wrong]);
    await imported(plant, correction);
    expect(await from(name)).toEqual([`${name}-right`]);
    const history = await plant.get(`/api/trace?lot=${urn(name)}&direction=backward&reversed=true`);
    expect(history.lots).toHaveLength(2);
  });

  test("in the same file, or before it comes", async () => {
    const [now, later] = ["c-now", "c-later"].map((input) => transformation([input], ["c"]));
    const { notes } = await imported(plant, [now, declared(now), declared(later)]);
    expect(notes).toEqual([
      expect.stringContaining("event 3: the event that this declares"),
      "events, event 1: this is declared an error, and is left out.",
    ]);
    expect((await imported(plant, [later])).counts.lots).toEqual([0, 0, 0]);
    expect(await plant.lot(urn("c"))).toBeUndefined();
  });

  test("by its id alone, and leaves the rest of its activity", async () => {
    const part = (input, eventID) =>
      transformation([input], ["d"], { transformationID: urn("d-run"), eventID: urn(eventID) });
    await imported(plant, [part("d-1", "first"), part("d-2", "second")]);
    await imported(plant, [declared({ ...part("d-1", "first"), eventTime: day(9) })]);
    expect(await from("d")).toEqual(["d-2"]);
  });

  test("and spares a correction that differs only in what is not imported", async () => {
    const at = (place) => transformation(["e-1"], ["e"], { readPoint: { id: urn(place) } });
    await imported(plant, [at("north"), declared(at("north")), at("south")]);
    expect(await from("e")).toEqual(["e-1"]);
  });
});

describe("aggregations", () => {
  test("give containment by the events' times, whatever the order of the files", async () => {
    await imported(plant, [aggregation("ADD", "truck", ["case-1"], day(5))]);
    await imported(plant, [aggregation("DELETE", "pallet", [], day(3))]);
    await imported(plant, [
      aggregation("ADD", "pallet", ["case-1", "case-2"], day(1)),
      aggregation("OBSERVE", "pallet", ["case-3"], day(4)),
    ]);
    const parents = () => Promise.all(["case-1", "case-2", "case-3"].map(parentOf));
    expect(await parents()).toEqual(["truck", null, "pallet"]);
    expect((await traceOf(plant, urn("case-1"), "forward")).containers).toEqual([
      { lot: urn("case-1"), container: urn("pallet"), present: false },
      { lot: urn("case-1"), container: urn("truck"), present: true },
    ]);
    await imported(plant, [declared(aggregation("DELETE", "pallet", [], day(3)))]);
    expect(await parents()).toEqual(["truck", "pallet", "pallet"]);
  });

  test("take into a transformation what a container held at its time", async () => {
    await imported(plant, [transformation(["bin"], ["juice"], { eventTime: day(3) })]);
    const crate = aggregation("ADD", "crate", ["apples"], day(1));
    await imported(plant, [
      crate,
      aggregation("ADD", "bin", ["crate", "plums"], day(1)),
      aggregation("DELETE", "bin", ["plums"], day(2)),
      aggregation("ADD", "bin", ["pears"], day(4)),
    ]);
    expect(await from("juice")).toEqual(["apples", "bin", "crate"]);
    await imported(plant, [declared(crate)]);
    expect(await from("juice")).toEqual(["bin", "crate"]);
  });

  const nested = (depth) =>
    Array.from({ length: depth }, (_, at) => aggregation("ADD", `n${at}`, [`n${at + 1}`], day(1)));
  test.each([
    [[...nested(2), aggregation("ADD", "n2", ["n0"], day(2))], "inside itself"],
    [[aggregation("ADD", "n0", ["n0"], day(1))], "inside itself"],
    [nested(limits.containerDepth + 1), "more than the limit of 8"],
  ])("that loop or nest too deep are refused whole (%#)", async (events, reason) => {
    const before = await rows();
    expect((await importFile(plant, documentOf(events))).faults[0]).toContain(reason);
    expect(await rows()).toEqual(before);
  });
});

describe("a supplier's lot joins the plant's own by GTIN and number", () => {
  const lgtin = (number) => `urn:epc:class:lgtin:4012345.012345.${number}`;
  const receive = (name, number, id) =>
    plant.apply("lot.receive", { name, number, material: "sugar", quantity: "10" }, id);
  const origins = (name) => reached(plant, name, "backward");

  beforeAll(async () => {
    await plant.apply("material.define", { code: "sugar", unit: "kg" });
    await plant.apply("barcode.define-gtin", { gtin: "04012345123456", material: "sugar" });
  });

  test("that was received before, in either spelling, and a later delivery too", async () => {
    await receive("S1", "A/1");
    await imported(plant, [
      transformation(["beet"], [lgtin("A%2F1")]),
      transformation(["lime"], ["https://example.com/01/04012345123456/10/A%2F1"]),
      transformation(["cane"], ["urn:epc:id:sgtin:4012345.012345.A%2F1"]),
    ]);
    await receive("S2", "a/1");
    expect(await origins("S1")).toEqual([urn("beet"), urn("lime")]);
    expect(await origins("S2")).toEqual([urn("beet"), urn("lime")]);
    expect(await plant.lot("S1")).toMatchObject({ quantity: "10", origin: "received" });
  });

  test("that is received later, until that receipt is reversed", async () => {
    await imported(plant, [transformation(["beet-2"], [lgtin("B")])]);
    const { id } = command();
    await receive("S3", "B", id);
    expect(await origins("S3")).toEqual([lgtin("B"), urn("beet-2")]);
    await plant.apply("command.reverse", { command: id, reason: "Wrong number" });
    expect(await reached(plant, urn("beet-2"), "forward")).toEqual([lgtin("B")]);
  });

  test("that came in several deliveries, and an open recall then holds them", async () => {
    await receive("S4", "C");
    await receive("S5", "C");
    await imported(plant, [transformation(["field"], ["beet-3"])]);
    const quality = await plant.person("quinn", "quality");
    await applySigned(plant, "recall.open", { lots: [urn("field")], reason: "Spray" }, quality);
    const file = [transformation(["beet-3"], [lgtin("C")])];
    await imported(plant, file);
    expect((await imported(plant, file)).counts.links).toEqual([0, 0, 0]);
    expect(await reached(plant, urn("beet-3"), "forward")).toEqual(["S4", "S5", lgtin("C")]);
    expect((await plant.lot("S5")).status).toBe("hold");
  });

  test("and no error declaration takes it out of that recall", async () => {
    const withdrawal = documentOf([declared(transformation(["beet-3"], [lgtin("C")]))]);
    expect((await importFile(plant, withdrawal)).faults[0]).toContain("is in an open recall");
    expect(await reached(plant, urn("beet-3"), "forward")).toContain("S5");
  });

  test("and is never packed by a file", async () => {
    const packing = { ...aggregation("ADD", "their-pallet", [], day(1)) };
    packing.childQuantityList = [{ epcClass: lgtin("A%2F1") }];
    const { notes } = await imported(plant, [packing]);
    expect(notes).toEqual([expect.stringContaining("S1 is this plant’s own lot")]);
    expect((await plant.lot("S1")).parent).toBeNull();
  });
});

test("a guard on importing links holds for events too", async () => {
  const slots = [{ role: "quality", meaning: "Approved" }];
  await plant.apply("scenario.define", { code: "QA", name: "QA", slots });
  await plant.apply("guard.set", { action: "links.import", scenario: "QA" });
  const file = documentOf([transformation(["guarded-in"], ["guarded-out"])]);
  expect((await importFile(plant, file)).faults[0]).toContain("a file cannot be signed");
  expect(await plant.lot(urn("guarded-out"))).toBeUndefined();
  await plant.apply("guard.set", { action: "links.import", scenario: null });
  await imported(plant, file);
});

test("one faulty event stops the file, and each fault is named", async () => {
  const before = await rows();
  const { faults } = await importFile(
    plant,
    documentOf([
      transformation(["f-1"], ["f"]),
      transformation(["f-1"], ["f"], { eventTime: "2026-02-30T08:00:00Z" }),
      transformation([], ["f"], { inputQuantityList: [{ epcClass: urn("f-1"), quantity: -1 }] }),
      aggregation("add", "f", ["f-1"], day(1)),
      { ...aggregation("ADD", "f", ["f-1"], day(1)), parentID: undefined },
    ]),
  );
  expect(faults).toEqual([
    expect.stringContaining("events, event 2: the eventTime “2026-02-30T08:00:00Z” is not a time"),
    expect.stringContaining("event 3: the quantity “-1” is not a number"),
    expect.stringContaining("event 4: the action “add” is not ADD"),
    expect.stringContaining("event 5: parentID is missing"),
  ]);
  expect(await rows()).toEqual(before);
});

test("an import needs the right to import history", async () => {
  const supervisor = await plant.as("supervisor");
  const file = documentOf([transformation(["g-1"], ["g"])]);
  expect((await supervisor.request("POST", "/api/import", file)).status).toBe(403);
});

test("the plant's own export adds no genealogy to it, and the audit finds no fault", async () => {
  const { counts } = await imported(plant, await exported(plant));
  expect([counts.lots[0], counts.links, counts.packedLots]).toEqual([0, [0, 0, 0], undefined]);
  await sealEntries(plant.plant, history.sealed);
  expect(await verify(plant.plant, history)).toMatchObject({ unsealed: 0, faults: [] });
});
