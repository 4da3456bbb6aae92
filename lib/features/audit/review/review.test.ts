import { afterAll, beforeAll, expect, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";
import { applySigned } from "@/lib/testing/signing";

let site, quinn;

beforeAll(async () => {
  site = await testPlant();
  quinn = await site.person("quinn", "quality");
  await site.apply("material.define", { code: "jam", unit: "kg" });
  await site.apply("equipment.define", { path: "Site/Kettle" });
  const slots = [{ name: "Out", role: "output", material: "jam" }];
  await site.apply("operation.define", {
    code: "fill",
    name: "Fill",
    equipment: ["Kettle"],
    slots,
  });
  const steps = [{ name: "Fill", operation: "fill" }];
  await site.apply("workflow.define", { code: "Jars", name: "Jars", steps });
});
afterAll(() => site.close());

const receive = (name, more) =>
  site.apply("lot.receive", { name, material: "jam", quantity: "9", ...more });
const reviewOf = async (scope, outcome = "accepted") => {
  const { entries } = await site.get(`/api/audit/entries?${new URLSearchParams(scope)}`);
  return { scope, through: entries[0].number, outcome, findings: "Read every entry" };
};
const review = async (...args) => applySigned(quinn, "audit.review", await reviewOf(...args));
const obstacle = async (lot) => (await quinn.refused("lot.certify", { lots: [lot] })).code;

test("a review is a signed record of its scope and findings", async () => {
  await receive("A");
  const input = await reviewOf({ lot: "A", action: "lot.receive" });
  expect((await quinn.refused("audit.review", input)).code).toBe("signature.needed");
  expect((await site.get("/api/audit/reviews")).reviews).toEqual([]);

  await applySigned(quinn, "audit.review", input);
  expect((await site.get("/api/audit/reviews")).reviews).toMatchObject([
    {
      ...input,
      scopeText: "Lot A · Action: Receive a lot",
      request: { slots: [{ signature: { name: "Person quinn", meaning: "Reviewed" } }] },
    },
  ]);
  const [entry] = (await site.get("/api/audit/entries?action=audit.review")).entries;
  expect(entry.changes).toContainEqual({
    record: "Signature of Person quinn",
    field: "Meaning",
    old: null,
    new: "Reviewed",
  });
  const [signing] = (await site.get("/api/audit/entries?action=signature.sign")).entries;
  expect(signing.changes).toContainEqual(
    expect.objectContaining({ field: "Status", old: "Pending", new: "Approved" }),
  );
});

test("a review of what does not exist, or a rule for it, is refused", async () => {
  const input = await reviewOf({});
  const message = async (type, sent) => (await quinn.refused(type, sent)).message;
  expect(await message("audit.review", { ...input, scope: { lot: "Z" } })).toBe(
    "There is no lot Z.",
  );
  expect(await message("audit.review", { ...input, through: 9999 })).toContain("no entry 9999");
  expect(await message("audit.require-review", { everyLot: false, workflows: ["Tins"] })).toBe(
    "There is no workflow Tins.",
  );
});

test("a workflow can require a review before release, which a pallet does not get round", async () => {
  await quinn.apply("audit.require-review", { everyLot: false, workflows: ["jars"] });
  await receive("B", { workflow: "Jars" });
  expect(await obstacle("A")).toBe("signature.needed");
  expect(await obstacle("B")).toBe("audit.review-needed");

  await site.apply("lot.start", { name: "PALLET", workflow: "Jars" });
  await site.apply("lot.associate", { parent: "PALLET", children: ["B"] });
  await review({ lot: "PALLET" });
  expect(await obstacle("PALLET")).toBe("audit.review-needed");
  await review({ lot: "B" });
  await applySigned(quinn, "lot.certify", { lots: ["PALLET"] });
});

test("release needs an accepted review of the lot's whole trail, with no correction since", async () => {
  await quinn.apply("audit.require-review", { everyLot: true });
  expect(await obstacle("A")).toBe("audit.review-needed");
  await review({ lot: "A" }, "follow-up");
  expect(await obstacle("A")).toBe("audit.review-needed");

  const readEarlier = await reviewOf({ lot: "A" });
  await site.apply("lot.adjust", { lot: "A", quantity: "8", reason: "Count" });
  await applySigned(quinn, "audit.review", readEarlier);
  expect(await obstacle("A")).toBe("audit.review-outdated");

  await review({ lot: "A" });
  await applySigned(quinn, "lot.certify", { lots: ["A"] });
});

test("units that were made with their container are covered by its review", async () => {
  await site.apply("lot.start", { name: "T", material: "jam", children: { names: ["T1", "T2"] } });
  await review({ lot: "T" });
  expect(await obstacle("T1")).toBe("audit.review-needed");
  expect(await obstacle("T")).toBe("signature.needed");
});
