import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { expectLedgerToBalance } from "@/lib/testing/ledger";
import { testPlant } from "@/lib/testing/plant";

let plant;
beforeAll(async () => {
  plant = await testPlant();
  for (const [code, unit] of Object.entries({
    flour: "kg",
    rye: "kg",
    dough: "kg",
    board: "ea",
    unit: "ea",
  })) {
    await plant.apply("material.define", { code, unit });
  }
  for (const name of ["Line", "Tank 1", "Tank 2", "Die", "Rework"]) {
    await plant.apply("equipment.define", { path: `Site/Area/${name}`, capacity: 100 });
  }
});
afterAll(async () => {
  await expectLedgerToBalance(plant);
  await plant.close();
});

const flourIn = { name: "In", role: "input", material: "flour" };
const doughOut = { name: "Out", role: "output", material: "dough" };
const receive = (name, quantity, material = "flour", more = {}) =>
  plant.apply("lot.receive", { name, material, quantity, ...more });
const used = (lot, quantity, more) => ({ slot: "In", lot, quantity, ...more });
const made = (name, quantity, more) => ({ slot: "Out", name, quantity, ...more });
const stock = (...names) =>
  Promise.all(names.map(async (name) => (await plant.lot(name)).quantity));
const status = async (name) => (await plant.lot(name)).status;
const reverse = (command) => plant.apply("command.reverse", { command, reason: "Slip" });
const codeOf = async (type, input) => (await plant.refused(type, input)).code;
async function trace(lot, direction) {
  const { lots } = await plant.get(`/api/trace?lot=${lot}&direction=${direction}`);
  return lots.map(({ name }) => name).sort();
}

async function begin(slots = [flourIn, doughOut], more = {}) {
  const [run, code] = [randomUUID(), randomUUID()];
  await plant.apply("operation.define", {
    code,
    name: "Work",
    equipment: ["Line"],
    slots,
    ...more,
  });
  await plant.apply("run.begin", { run, operation: code, equipment: "Line" });
  const save = (type) => async (inputs, outputs, rest) => {
    const id = randomUUID();
    await plant.apply(type, { run, inputs, outputs, ...rest }, id);
    return id;
  };
  const refused = (type) => (inputs, outputs, rest) =>
    plant.refused(type, { run, inputs, outputs, ...rest });
  return {
    id: run,
    code,
    update: save("run.update"),
    end: save("run.end"),
    refusedUpdate: refused("run.update"),
    refusedEnd: refused("run.end"),
    details: () => plant.get(`/api/runs/${run}/details`),
  };
}

describe("Update", () => {
  test("posts only differences, up and down, and all or nothing", async () => {
    await receive("A", "100");
    const run = await begin();
    await run.update([used("A", "30")], [made("A-out", "28")]);
    await run.update([used("A", "30")], [made("A-out", "28")]);
    await run.update([used("A", "25")], [made("A-out", "24")]);
    expect(await stock("A", "A-out")).toEqual(["75", "24"]);
    expect(await status("A-out")).toBe("active");

    const error = await run.refusedEnd([used("A", "101")], [made("A-out", "99")]);
    expect(error.message).toContain("1 kg short");
    await run.end([used("A", "50")], []);
    expect(await stock("A", "A-out")).toEqual(["50", "24"]);
    expect(await status("A-out")).toBe("complete");
    const posted = await plant.sql(
      "select trim_scale(quantity)::text as q from movements where activity_id = $1 and kind = 'consume' order by command_seq",
      [run.id],
    );
    expect(posted.map(({ q }) => q)).toEqual(["-30", "5", "-25"]);
    const { lots } = (await plant.get(`/api/runs/${run.id}`)).run;
    expect(lots.map(({ name, quantity }) => [name, quantity])).toEqual([
      ["A", "50"],
      ["A-out", "24"],
    ]);
  });

  test("an active lot can be consumed up to what is posted, and its status is locked", async () => {
    await receive("B", "10");
    const run = await begin([
      flourIn,
      doughOut,
      { ...doughOut, name: "Sample", finalStatus: "hold" },
      { ...doughOut, name: "Waste", kind: "scrap" },
    ]);
    const others = [
      made("B-sample", "1", { slot: "Sample" }),
      made("B-waste", "1", { slot: "Waste" }),
    ];
    await run.update([used("B", "10")], [made("B-out", "8"), ...others]);
    const taking = (lot, quantity) => ({ inputs: [{ lot, quantity }], outputs: [] });
    expect(await codeOf("run.record", taking("B-out", "9"))).toBe("lot.short");
    expect(await codeOf("run.record", taking("B-sample", "1"))).toBe("run.lot-barred");
    expect(await codeOf("run.record", taking("B-waste", "1"))).toBe("run.lot-barred");
    expect(await codeOf("lot.terminate", { lots: ["B-out"], reason: "No" })).toBe("run.lot-active");
    expect(await codeOf("run.cancel", { run: run.id })).toBe("run.has-lots");
    await plant.apply("run.record", taking("B-out", "6"));
    expect((await run.refusedUpdate([], [made("B-out", "5")])).message).toContain("1 kg short");

    await plant.apply("lot.hold", { lots: ["B-out"], reason: "Odd smell" });
    await run.end([], []);
    const statuses = await Promise.all(["B-out", "B-sample", "B-waste"].map(status));
    expect(statuses).toEqual(["hold", "hold", "scrapped"]);
    await plant.apply("lot.release", { lots: ["B-out", "B-sample"], reason: "Fine" });
    expect(await status("B-sample")).toBe("complete");
  });

  test("a finished lot cannot ship before its run has asked for a sign-off", async () => {
    await receive("G", "10");
    const run = await begin(undefined, { signOff: { role: "quality", meaning: "Checked" } });
    await run.update([used("G", "5")], [made("G-out", "5", { closed: true })]);
    const shipment = { lines: [{ lot: "G-out" }], customer: "Shop" };
    expect(await codeOf("lot.ship", shipment)).toBe("run.lot-unsigned");
    await run.end([], []);
    expect(await codeOf("lot.ship", shipment)).toBe("lot.awaiting-sign-off");
  });

  test("saves are reversed last first, and an End after them reopens the run", async () => {
    await receive("C", "100");
    const run = await begin();
    const first = await run.update([used("C", "30")], [made("C-out", "30")]);
    const second = await run.update([used("C", "20")], [made("C-out", "20")]);
    const end = await run.end([used("C", "60")], [made("C-out", "60")]);
    expect(await codeOf("command.reverse", { command: second, reason: "x" })).toMatch(/later/);

    await reverse(end);
    expect(await stock("C", "C-out")).toEqual(["80", "20"]);
    expect(await status("C-out")).toBe("active");
    await reverse(second);
    expect(await stock("C", "C-out")).toEqual(["70", "30"]);
    expect(await trace("C", "forward")).toEqual(["C-out"]);
    await reverse(first);
    expect(await stock("C")).toEqual(["100"]);
    expect(await trace("C", "forward")).toEqual([]);
    await run.end([used("C", "1")], [made("C-out", "1")]);
    expect(await stock("C", "C-out")).toEqual(["99", "1"]);
  });

  test("faces a workflow's order, and its quantity counts once for the order", async () => {
    const first = await begin();
    const second = await begin([
      { ...flourIn, material: "dough" },
      { ...doughOut, material: "rye" },
    ]);
    const steps = [
      { name: "One", operation: first.code },
      { name: "Two", operation: second.code },
    ];
    await plant.apply("workflow.define", { code: "flow", name: "Flow", steps });
    await plant.apply("order.define", {
      code: "WO",
      material: "rye",
      quantity: "9",
      state: "released",
      workflow: "flow",
    });
    await receive("W-early", "5", "dough", { workflow: "flow" });
    expect((await second.refusedUpdate([used("W-early", "1")], [])).code).toBe(
      "workflow.out-of-order",
    );

    await receive("W", "10");
    await first.update([used("W", "10")], [made("W-dough", "10")], { order: "WO" });
    await second.update([used("W-dough", "4")], [made("W-rye", "4")]);
    await second.end([used("W-dough", "9")], [made("W-rye", "9")]);
    const [{ produced }] = await plant.sql(
      "select trim_scale(sum(produced))::text as produced from order_work",
    );
    expect(produced).toBe("9");
  });
});

describe("switching lots", () => {
  test("an input reaches every output except those closed before its use began", async () => {
    await Promise.all(["S1", "S2", "S3"].map((name) => receive(name, "10")));
    const run = await begin();
    await run.update([used("S1", "10", { closed: true })], [made("O1", "4")]);
    await run.update([used("S2")], [made("O1", "12", { closed: true })]);
    expect(await status("O1")).toBe("complete");
    await run.update([used("S2", "10", { closed: true })], [made("O2", "5")]);
    expect((await run.refusedUpdate([], [made("O1", "13")])).code).toBe("run.use-closed");
    await run.end([used("S3", "3")], [made("O2", "11")]);

    expect(await trace("O1", "backward")).toEqual(["S1", "S2"]);
    expect(await trace("O2", "backward")).toEqual(["S1", "S2", "S3"]);
    expect(await trace("S3", "forward")).toEqual(["O2"]);
    const [s1, s2, s3, o1, o2] = (await run.details()).uses;
    expect([s2.beganAt, s3.beganAt, o2.beganAt]).toEqual([s1.endedAt, s2.endedAt, o1.endedAt]);
    expect(s1.endedAt < o1.endedAt && o1.endedAt < s2.endedAt).toBe(true);
  });

  test("a slot's first lot, entered late, still reaches what closed, and cannot be taken out", async () => {
    await receive("Late", "10");
    const run = await begin();
    await run.update([], [made("Early", "1", { closed: true })]);
    await run.update([used("Late", "1")], []);
    expect(await trace("Early", "backward")).toEqual(["Late"]);
    const error = await run.refusedUpdate([used("Late", "1", { removed: true })], []);
    expect(error.code).toBe("run.use-closed");
  });
});

describe("serials", () => {
  const assembling = [
    { name: "In", role: "input", material: "board", source: "link", linked: ["Out"] },
    { name: "Out", role: "output", material: "unit", source: "sublots" },
  ];
  const kit = (name, ...names) => ({ slot: "Out", name, serials: names.map((name) => ({ name })) });

  test("each is a lot of one inside a parent that holds no stock", async () => {
    await receive("B1", "10", "board");
    const run = await begin(assembling);
    await run.update([used("B1", "2")], [kit("K1", "SN1", "SN2")]);
    const twice = await run.refusedUpdate([], [kit("K1", "SN1", "SN2", "sn2")]);
    expect(twice.code).toBe("lot.name-taken");
    const { id } = await plant.lot("SN1");
    const renamed = await run.refusedUpdate([], [{ ...kit("K1"), serials: [{ id, name: "X" }] }]);
    expect(renamed.code).toBe("run.saved-name");
    expect((await run.refusedEnd([], [kit("K1", "SN3", "SN4")])).code).toBe("slot.quantity");

    await run.end([used("B1", "4")], [kit("K1", "SN3", "SN4")]);
    expect(await stock("B1", "K1", "SN1", "SN4")).toEqual(["6", "4", "1", "1"]);
    expect(await Promise.all(["K1", "SN1", "SN4"].map(status))).toEqual(Array(3).fill("complete"));
    expect(await trace("B1", "forward")).toEqual(["K1", "SN1", "SN2", "SN3", "SN4"]);
    expect(await trace("SN3", "backward")).toEqual(["B1"]);
  });

  test("a part goes into its own serial only, and can be taken out again", async () => {
    await Promise.all(["C1", "C2", "C3"].map((name) => receive(name, "1", "board")));
    const run = await begin(assembling);
    const units = kit("K2", "U1", "U2");
    await run.update([used("C1", "1", { into: "U1" }), used("C3", "1", { into: "U2" })], [units]);
    await run.end(
      [used("C3", "0", { into: "U2", removed: true }), used("C2", "1", { into: "U2" })],
      [units],
    );
    expect(await trace("U1", "backward")).toEqual(["C1"]);
    expect(await trace("U2", "backward")).toEqual(["C2"]);
    expect(await stock("C3")).toEqual(["1"]);
  });
});

describe("names", () => {
  const sifting = [flourIn, { ...doughOut, material: "flour", nameFrom: "In" }];

  test("from input continues a whole lot, and otherwise takes the next free suffix", async () => {
    await receive("D1", "30");
    for (const name of ["D1-1", "D1-2"]) {
      await (await begin(sifting)).end([used("D1", "10")], [made(undefined, "10")]);
      expect(await trace(name, "backward")).toEqual(["D1"]);
    }
    const { id } = await plant.lot("D1");
    const run = await begin(sifting);
    const end = await run.end([used("D1", "10")], [made(undefined, "9.5")]);
    expect(await plant.lot("D1")).toMatchObject({
      id,
      quantity: "9.5",
      location: "Site/Area/Line",
    });
    expect(await plant.sql("select role from links where activity_id = $1", [run.id])).toEqual([
      { role: "output" },
    ]);
    await reverse(end);
    expect(await plant.lot("D1")).toMatchObject({ quantity: "10", location: null });
  });

  test("auto skips taken names, and a nameless line sent twice makes one lot", async () => {
    const parts = [
      { kind: "constant", text: "N" },
      { kind: "counter", digits: 2 },
    ];
    await plant.apply("numbering.define", { code: "n", parts });
    await receive("N01", "10");
    const run = await begin([flourIn, { ...doughOut, rule: "n" }]);
    await run.update([used("N01", "2")], [made(undefined, "2")]);
    await run.end([used("N01", "3")], [made(undefined, "3")]);
    expect(await trace("N01", "forward")).toEqual(["N02"]);
    expect(await stock("N02")).toEqual(["3"]);
  });
});

test("split shares must add up", async () => {
  await receive("D130", "130");
  const share = (name, kind) => ({ ...doughOut, name, kind, source: "split", linked: ["In"] });
  const run = await begin([
    flourIn,
    share("Out"),
    share("Trim", "by-product"),
    share("Waste", "scrap"),
  ]);
  const shares = (waste) => [
    made("G1", "120"),
    made("T1", "7.5", { slot: "Trim" }),
    made("W1", waste, { slot: "Waste" }),
  ];
  expect((await run.refusedEnd([used("D130", "130")], shares("2"))).message).toContain(
    "0.5 kg short",
  );
  await run.end([used("D130", "130")], shares("2.5"));
});

test("classes decide which lots, places, people and tools fit, and steps keep their times", async () => {
  await plant.person("ana", "operator");
  await plant.person("bo", "operator");
  const define = (kind, code, members) =>
    plant.apply("class.define", { kind, code, name: code, members });
  await define("material", "meal", ["flour"]);
  await define("equipment", "tanks", ["Tank 1"]);
  await define("person", "bakers", ["ana"]);
  const run = await begin(
    [
      {
        name: "In",
        role: "input",
        materialClass: "meal",
        unit: "kg",
        locationClass: "tanks",
        step: "Fill",
      },
      { name: "Out", role: "output", materialClass: "meal", unit: "kg", locationClass: "tanks" },
    ],
    {
      steps: [{ name: "Clean" }, { name: "Fill" }, { name: "Spare" }],
      people: [{ name: "Baker", personClass: "bakers" }],
      resources: [{ name: "Tool", equipment: "Die" }],
    },
  );
  await receive("Rye", "5", "rye", { location: "Tank 1" });
  await receive("Far", "5", "flour", { location: "Tank 2" });
  const refusal = async (...input) => (await run.refusedUpdate(...input)).code;
  expect(await refusal([used("Rye", "1")], [])).toBe("slot.wrong-material");
  expect(await refusal([used("Far", "1")], [])).toBe("slot.wrong-location");
  expect(await refusal([], [made("M", "1")])).toBe("slot.no-choice");
  expect(await refusal([], [made("M", "1", { material: "flour", location: "Tank 2" })])).toBe(
    "slot.not-allowed",
  );
  expect(await refusal([], [], { people: [{ slot: "Baker", person: "bo" }] })).toBe(
    "slot.not-allowed",
  );

  await define("material", "meal", ["flour", "rye"]);
  await run.update([], [], { steps: [{ name: "Clean", state: "begun" }] });
  await run.update([], [], {
    steps: [
      { name: "Clean", state: "ended" },
      { name: "Fill", state: "begun" },
    ],
  });
  const lots = [[used("Rye", "1")], [made("M", "1", { material: "rye", location: "Tank 1" })]];
  expect((await run.refusedEnd(...lots)).code).toBe("slot.nobody");
  await run.end(...lots, { people: [{ slot: "Baker", person: "ANA" }] });

  const { steps, crew, uses } = await run.details();
  expect(crew.map(({ slot, name }) => [slot, name])).toEqual([
    ["Baker", expect.stringMatching(/ana/i)],
    ["Tool", "Die"],
  ]);
  expect(steps.map(({ name }) => name)).toEqual(["Clean", "Fill"]);
  expect([uses[0].beganAt, uses[0].endedAt]).toEqual([steps[0].endedAt, steps[1].endedAt]);
  expect(await plant.lot("M")).toMatchObject({ material: "rye", location: "Site/Area/Tank 1" });
});
