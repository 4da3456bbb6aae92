import { randomUUID } from "node:crypto";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { command } from "@/lib/testing/plant";
import { applySigned, sendSigned, signRequest } from "@/lib/testing/signing";
import { bareTablet } from "@/lib/testing/tablet";
import { kitchen } from "../recall/testing/kitchen";
import { canReadPdf, download, pdfPages } from "../reports/testing/read-reports";

let plant;
let quality;
let supervisor;
beforeAll(async () => {
  plant = await kitchen();
  quality = await plant.person("quinn", "quality");
  supervisor = await plant.person("sam", "supervisor");
  await plant.receive("SALT", 100, { supplier: "Αλυκές Μεσολογγίου", number: "Ж-7" });
});
afterAll(() => plant.close());

const recordOf = (lot) => plant.get(`/api/batch-record?lot=${lot}`);
const certify = (...lots) => applySigned(quality, "lot.certify", { lots });
const refusal = async (lot) => (await quality.refused("lot.certify", { lots: [lot] })).code;
const signOff = async (run) =>
  signRequest(supervisor, (await plant.get(`/api/runs/${run}`)).signOff.id);

describe("a batch with a breach, changed values and a sign-off", () => {
  const run = randomUUID();
  beforeAll(async () => {
    await plant.apply("property.define", { kind: "lot", name: "Colour", type: "text" });
    await plant.apply("operation.define", {
      code: "BOIL",
      name: "Boil",
      equipment: ["Oven"],
      signOff: { role: "supervisor", meaning: "Verified" },
      slots: [
        { name: "Salt", role: "input", material: "salt" },
        { name: "Brine", role: "output", material: "mix" },
      ],
    });
    const fields = [
      { key: "heat", label: "Heat", type: "number", low: "90", high: "100" },
      { key: "ph", label: "pH", type: "number" },
    ];
    const sections = [{ title: "Checks", items: [{ text: "Measure", fields }] }];
    await plant.apply("instruction.define", { code: "WI", name: "Boiling", sections });
    await plant.apply("instruction.assign", { operation: "BOIL", instructions: ["WI"] });

    await plant.apply("run.begin", { run, operation: "BOIL", equipment: "Oven" });
    const item = { run, instruction: "WI", item: 1 };
    await plant.apply("instruction.confirm", { ...item, values: { heat: "104", ph: "6" } });
    await plant.apply("instruction.correct", {
      ...item,
      values: { heat: "104", ph: "7" },
      reason: "Misread",
    });
    await plant.apply("run.end", {
      run,
      inputs: [{ slot: "Salt", lot: "SALT", quantity: "5" }],
      outputs: [{ slot: "Brine", name: "BRINE", quantity: "50" }],
    });
    for (const Colour of ["Pink", "White"]) {
      await plant.apply("property.set", {
        kind: "lot",
        record: "BRINE",
        values: { Colour },
        reason: "Seen",
      });
    }
    await signOff(run);
    await plant.apply("run.correct", {
      run,
      reason: "Typo",
      inputs: [{ lot: "SALT", quantity: "6" }],
    });
  });

  test("review by exception lists those, and nothing that went as planned", async () => {
    const { exceptions, inputs } = await recordOf("BRINE");
    expect(exceptions.map(({ message }) => message)).toEqual([
      "Boil: Heat was 104, outside its limits (90 … 100).",
      "Boil: pH was changed from 6 to 7. Reason: Misread",
      "BRINE: Colour was changed from Pink to White. Reason: Seen",
      "Boil: SALT was corrected from 5 to 6 kg. Reason: Typo",
    ]);
    expect(inputs).toMatchObject([{ name: "SALT", number: "Ж-7" }]);
    expect((await recordOf("SALT")).exceptions).toEqual([]);
  });

  test("it is certified only once its run is signed again, and only by a signature", async () => {
    await plant.apply("lot.split", { lot: "BRINE", into: [{ name: "JUG", quantity: "1" }] });
    expect([await refusal("BRINE"), await refusal("JUG")]).toEqual([
      "certify.unsigned",
      "certify.unsigned",
    ]);
    await signOff(run);
    expect(await refusal("BRINE")).toBe("signature.needed");
    expect((await recordOf("BRINE")).isCertified).toBe(false);
    await certify("BRINE");
    expect(await recordOf("BRINE")).toMatchObject({ isCertified: true, obstacles: [] });
    expect(await recordOf("JUG")).toMatchObject({ isCertified: false, runs: [{ id: run }] });
  });

  test.skipIf(!canReadPdf)(
    "its printout marks what changed, and shows each signature",
    async () => {
      const text = pdfPages(await download(plant, "/api/batch-record?lot=BRINE&format=pdf")).join(
        "",
      );
      const expected = [
        "Αλυκές Μεσολογγίου",
        "Changed from 5 kg",
        "Changed from 6 by",
        "Changed from Pink",
      ];
      for (const words of [...expected, "No longer counts"]) expect(text).toContain(words);
      expect(text).toMatch(/Person quinn Certified Approved \d{4}-\d\d-\d\d \d\d:\d\d:\d\d UTC/);
    },
  );
});

test("work in review, and then its deviation, each stand in the way until settled", async () => {
  await plant.receive("SHORT", 1);
  const work = command("run.record", plant.runInput({ SHORT: 2 }, { FORCED: 2 }));
  await (await bareTablet(plant, "Line")).push(await plant.person("olga", "operator"), [work]);
  expect(await refusal("SHORT")).toBe("certify.in-review");

  const decision = { outcome: "deviation", items: [work.id], reason: "It did happen" };
  await applySigned(supervisor, "review.decide", decision);
  expect(await refusal("FORCED")).toBe("certify.deviation");
  await plant.apply("lot.release", { lots: ["FORCED"], reason: "Assessed" });
  await certify("FORCED");
  const { exceptions, deviations } = await recordOf("FORCED");
  expect(exceptions.map(({ code }) => code).sort()).toEqual(["deviation", "hold"]);
  expect(deviations).toMatchObject([{ author: "Person olga", decidedBy: "Person sam" }]);
});

test("a container is certified with all in it, and rework supersedes that", async () => {
  await plant.run({ SALT: 1 }, { ONE: 1, TWO: 1 });
  await plant.apply("lot.start", { name: "BOX" });
  await plant.apply("lot.associate", { parent: "BOX", children: ["ONE", "TWO"] });
  await plant.apply("lot.hold", { lots: ["TWO"], reason: "Dent" });
  expect(await refusal("BOX")).toBe("certify.on-hold");
  await plant.apply("lot.release", { lots: ["TWO"], reason: "Fine" });
  await certify("BOX");
  expect(await recordOf("ONE")).toMatchObject({
    isCertified: true,
    signatures: [{ type: "lot.certify" }],
  });

  const outputs = [{ name: "ONE", material: "mix", quantity: "1", rework: true }];
  await plant.run({ SALT: 1 }, {}, { outputs });
  const certified = await Promise.all(["ONE", "TWO", "BOX"].map(recordOf));
  expect(certified.map(({ isCertified }) => isCertified)).toEqual([false, true, false]);
});

test("a correction supersedes the certification of a part that was split off", async () => {
  const { run } = await plant.run({ SALT: 2 }, { WHOLE: 4 });
  await plant.apply("lot.split", { lot: "WHOLE", into: [{ name: "HALF", quantity: "2" }] });
  await certify("HALF");
  await plant.apply("run.correct", {
    run,
    reason: "Typo",
    inputs: [{ lot: "SALT", quantity: "3" }],
  });
  expect(await recordOf("HALF")).toMatchObject({
    isCertified: false,
    certifications: [{ isSuperseded: true }],
  });
});

test("where a plant names Qualified Persons, nobody else can sign", async () => {
  await plant.receive("DRUG", 1);
  const input = { lots: ["DRUG"] };
  expect((await supervisor.refused("lot.certify", input)).code).toBe("forbidden");
  await plant.apply("role.define", {
    name: "Qualified Person",
    rights: ["signatures.sign", "lots.certify"],
  });
  const slots = [{ role: "Qualified Person", meaning: "Certified" }];
  await plant.apply("scenario.define", { code: "QP", name: "Batch certification", slots });
  await plant.apply("guard.set", { action: "lot.certify", scenario: "QP" });

  expect((await sendSigned(quality, "lot.certify", input)).error.code).toBe("signature.wrong-role");
  await applySigned(await plant.person("petra", "Qualified Person"), "lot.certify", input);
  expect((await recordOf("DRUG")).isCertified).toBe(true);
});
