import { request } from "node:http";
import { afterAll, beforeAll, expect, test } from "vitest";
import { limits } from "@/lib/kernel/limits";
import { testPlant } from "@/lib/testing/plant";

let site;
beforeAll(async () => {
  site = await testPlant();
  await site.apply("material.define", { code: "FLOUR", unit: "kg" });
  for (const name of ["F-1", "F-2"]) {
    await site.apply("lot.receive", { name, material: "FLOUR", quantity: "5", supplier: name });
  }
});
afterAll(() => site.close());

const call = (route, body, { caller = site, headers } = {}) =>
  fetch(site.url + route, {
    method: body === undefined ? "GET" : "POST",
    headers: { ...caller.credentials, ...headers },
    body,
  });
const json = async (...sent) => (await call(...sent)).json();
const text = async (...sent) => (await call(...sent)).text();

function form(files) {
  const body = new FormData();
  for (const [name, content] of Object.entries(files)) body.append("f", new Blob([content]), name);
  return body;
}

test("a program previews a file, imports it, and can send it again", async () => {
  const file = "code,unit\nSALT,kg\n";
  const counts = async (query) => {
    const { saved, counts } = await json(`/api/import${query}`, file);
    return [saved, counts[0].added, counts[0].unchanged];
  };
  expect(await counts("?dryRun=true")).toEqual([false, 1, 0]);
  expect(await counts("")).toEqual([true, 1, 0]);
  expect(await counts("")).toEqual([true, 0, 1]);
});

test("a fault in one file refuses all, and names its row and column", async () => {
  const files = form({ "a.csv": "code,unit\nOIL,L\n", "b.csv": "Code,UOM\nEGG,ea\nYEAST,pinch\n" });
  const response = await call("/api/import", files);
  expect(response.status).toBe(422);
  const { error } = await response.json();
  expect(error.details.faults.first).toMatchObject([{ file: "b.csv", row: 3, column: "UOM" }]);
  expect(await text("/api/export/materials")).not.toMatch(/OIL|EGG/);
});

test("progress comes line by line, and the outcome last", async () => {
  const headers = { accept: "application/x-ndjson" };
  const events = async (file) =>
    (await text("/api/import", file, { headers })).trim().split("\n").map(JSON.parse);
  const lines = await events("input_lot,output_lot\nF-1,DOUGH\n");
  expect(lines[0]).toHaveProperty("progress.stage");
  expect(lines.at(-1).result).toMatchObject({ format: "table", saved: true });
  expect((await events("\0\0\0\x01\x02")).at(-1)).not.toHaveProperty("result.saved", true);
});

test("what is not one whole upload is refused by name", async () => {
  const codeOf = async (...sent) => (await json(...sent)).error.code;
  const withOption = form({ "a.csv": "code,unit\nOIL,L\n" });
  withOption.append("dryRun", "true");
  const mixed = form({
    "a.csv": "code,unit\nOIL,L\n",
    "b.jsonld": await text("/api/export/epcis"),
  });
  const headers = { "content-type": "multipart/form-data; boundary=x" };
  expect(await codeOf("/api/import", "")).toBe("transfer.no-file");
  expect(await codeOf("/api/import", withOption)).toBe("transfer.not-a-file");
  expect(await codeOf("/api/import", mixed)).toBe("transfer.mixed-formats");
  expect(await codeOf("/api/import", "--x\r\n", { headers })).toBe("transfer.broken-form");
});

test("a file past the limit is refused before it is sent", async () => {
  const headers = { ...site.credentials, "content-length": limits.importFileBytes + 1 };
  const sending = request(`${site.url}/api/import`, { method: "POST", headers });
  const status = new Promise((resolve) => sending.on("response", (r) => resolve(r.statusCode)));
  sending.on("error", () => {}).write("code");
  expect(await status).toBe(413);
  sending.destroy();
});

test("a saved matching is offered for the same header in any order and case", async () => {
  const match = { code: "Nr+Sorte", unit: "Einheit", name: "" };
  const columns = ["Nr", "Sorte", "Einheit", "Name"];
  await site.apply("import.save-matching", { columns, kind: "materials", match });
  const { table } = await json("/api/import/inspect", "EINHEIT;name;nr;sorte\nkg;x;1;A\n");
  expect(table.kind).toBe("materials");
  expect(table.match).toEqual({ code: "nr+sorte", unit: "EINHEIT" });
  expect(await json("/api/import/inspect", "Nr;Einheit\n1;kg\n")).not.toHaveProperty("saved");
  await site.refused("import.save-matching", { columns, kind: "materials", match: { lot: "Nr" } });
});

test("imports and exports need the right to what they hold", async () => {
  const caller = await site.as("supervisor");
  expect((await call("/api/import", "code,unit\nRYE,kg\n", { caller })).ok).toBe(false);
  expect(await text("/api/export/materials")).not.toContain("RYE");
  expect((await call("/api/export/people", undefined, { caller })).status).toBe(403);
  const { exports } = await json("/api/export", undefined, { caller });
  expect(exports.map(({ name }) => name)).not.toContain("people");
});

test("a recall exports the lots that it starts from, and never the whole plant", async () => {
  const document = await text("/api/recall/epcis?supplier=F-2");
  expect(document).toContain("F-2");
  expect(document).not.toContain("F-1");
  expect((await call("/api/recall/epcis?supplier=nobody")).status).toBe(404);
});

test("a list's cells stay text, and its title cannot steer a header", async () => {
  const response = await call(
    "/api/lists/file",
    JSON.stringify({
      title: 'Año\r\n"x"',
      format: "csv",
      columns: [
        { heading: "Lot", kind: "text" },
        { heading: "Amount", kind: "decimal" },
      ],
      rows: [["=1+1", "-2.5"]],
    }),
  );
  expect(response.headers.get("content-disposition")).toMatch(/''A%C3%B1o-x\.csv$/);
  expect(await response.text()).toBe("Lot,Amount\r\n'=1+1,-2.5\r\n");
});

test("a reader who lacks a tag gets no export that holds lots", async () => {
  await site.apply("tag.define", { code: "SECRET", name: "Secret", holders: [], materials: [] });
  await site.apply("lot.tag", { tag: "SECRET", lots: ["F-1"] });
  const caller = await site.as("quality");
  for (const route of ["export/lots", "export/links", "export/epcis", "recall/epcis?lot=F-2"]) {
    const { error } = await json(`/api/${route}`, undefined, { caller });
    expect(error.code, route).toBe("restriction.needs-clearance");
  }
  expect(await text("/api/export/materials", undefined, { caller })).toContain("FLOUR");
});
