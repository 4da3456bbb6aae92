import { randomBytes, randomUUID } from "node:crypto";
import { afterAll, beforeAll, expect, test } from "vitest";
import { limits } from "@/lib/kernel/limits";
import { testPlant } from "@/lib/testing/plant";

let plant;
let operator;
beforeAll(async () => {
  plant = await testPlant();
  operator = await plant.person("olga", "operator");
  await plant.apply("material.define", { code: "jam", unit: "kg" });
});
afterAll(() => plant.close());

async function newLot() {
  const name = `L-${randomUUID()}`;
  await plant.apply("lot.receive", { name, material: "jam", quantity: "1" });
  return { kind: "lot", record: name };
}

async function upload(query, body, { who = operator, type = "application/pdf" } = {}) {
  const search = new URLSearchParams({ id: randomUUID(), name: "file.pdf", ...query });
  const headers = { ...who.credentials, "content-type": type };
  const url = `${plant.url}/api/attachments?${search}`;
  const response = await fetch(url, { method: "POST", headers, body });
  return { status: response.status, ...(await response.json()) };
}

const list = async (on) =>
  (await operator.get(`/api/attachments?${new URLSearchParams(on)}`)).attachments;
const download = (id, who = operator) =>
  fetch(`${plant.url}/api/attachments/${id}`, { headers: who.credentials });

test("a file comes back byte for byte, is listed, and is added once however often it is sent", async () => {
  const lot = await newLot();
  const bytes = randomBytes(70_000);
  const id = randomUUID();
  await upload({ ...lot, id }, bytes);
  expect((await upload({ ...lot, id }, bytes)).id).toBe(id);
  expect((await upload({ ...lot, id }, "other")).error.code).toBe("command.id-reused");

  const byId = { kind: "lot", record: (await plant.lot(lot.record)).id };
  expect(await list(byId)).toMatchObject([
    { id, name: "file.pdf", type: "application/pdf", size: 70_000, uploadedBy: "Person olga" },
  ]);
  expect(Buffer.from(await (await download(id)).arrayBuffer()).equals(bytes)).toBe(true);
  const [{ input }] = await plant.sql("select input from commands where id = $1", [id]);
  expect(Object.keys(input)).toContain("sha256");
  expect(Object.keys(input)).not.toContain("content");
});

test("replacing keeps the old file, and a file is replaced only once", async () => {
  const lot = await newLot();
  const { id: replaces } = await upload(lot, "first");
  const both = await Promise.all(["a", "b"].map((body) => upload({ ...lot, replaces }, body)));
  expect(both.map(({ error }) => error?.code).sort()).toEqual(["attachment.replaced", undefined]);
  const [newer, older] = await list(lot);
  expect([newer.replacedBy, older.replacedBy]).toEqual([null, newer.id]);
  expect(await (await download(replaces)).text()).toBe("first");
  const elsewhere = await upload({ ...(await newLot()), replaces: newer.id }, "x");
  expect(elsewhere.error.code).toBe("attachment.unknown");
});

test("a web page is served as a download that cannot run, under its own name", async () => {
  const name = `ré"sumé'; x.html`;
  const { id } = await upload({ ...(await newLot()), name }, "<p>Hi</p>", { type: "text/html" });
  expect(Object.fromEntries((await download(id)).headers)).toMatchObject({
    "content-type": "application/octet-stream",
    "x-content-type-options": "nosniff",
    "content-security-policy": "sandbox; default-src 'none'",
    "content-disposition":
      `attachment; filename="r__sum___ x.html"; ` +
      `filename*=UTF-8''r%C3%A9%22sum%C3%A9%27%3B%20x.html`,
  });
});

test("files follow their record's rights", async () => {
  const material = { kind: "material", record: "JAM" };
  expect((await upload(material, "x")).status).toBe(403);
  const { id } = await upload(material, "x", { who: plant });
  expect(await list(material)).toHaveLength(1);
  expect((await download(id, plant.anonymous)).status).toBe(401);

  const nobody = await plant.person("nobody", "operator");
  await plant.sql("update accounts set roles = '{}' where id = $1", [nobody.id]);
  expect((await download(id, nobody)).status).toBe(403);
  const listed = await nobody.request("GET", `/api/attachments?${new URLSearchParams(material)}`);
  expect(listed.status).toBe(403);
  expect((await plant.refused("attachment.add", {})).code).toBe("command.unknown-type");
});

test("the size limit is inclusive, and empty files and unknown records are refused", async () => {
  const lot = await newLot();
  const over = await upload(lot, Buffer.alloc(limits.attachmentBytes + 1));
  expect(over.error.message).toBe("The file is larger than the limit of 20 MB.");
  expect((await upload(lot, "")).error.code).toBe("attachment.empty");
  for (const kind of ["lot", "run", "material", "equipment", "instruction"]) {
    const { error } = await upload({ kind, record: "none" }, "x", { who: plant });
    expect(error.code).toBe("attachment.no-record");
  }
  expect((await download("none")).status).toBe(404);
  await upload(lot, Buffer.alloc(limits.attachmentBytes));
  expect(await list(lot)).toMatchObject([{ size: limits.attachmentBytes }]);
});
