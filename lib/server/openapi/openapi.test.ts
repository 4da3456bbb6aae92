import Ajv from "ajv/dist/2020";
import addFormats from "ajv-formats";
import { afterAll, beforeAll, expect, test } from "vitest";
import { documentOf, transformation } from "@/lib/exchange/epcis/testing/events";
import { command, testPlant } from "@/lib/testing/plant";
import { routes } from "../api";
import { particulars } from "./particulars";

let plant, document, ajv, operations;
beforeAll(async () => {
  plant = await testPlant();
  document = await plant.get("/api/openapi.json");
  ajv = addFormats(new Ajv({ strict: false, logger: false, code: { optimize: false } }));
  ajv.addSchema({ components: document.components }, "api");
  operations = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, each]) => ({ path, method, ...each })),
  );
});
afterAll(() => plant.close());

const faultsOf = ({ $ref }, value) => (ajv.validate(`api${$ref}`, value) ? null : ajv.errorsText());
const commandSchema = (name) => ({ $ref: `#/components/schemas/${name}Command` });

test("every route is an operation, with its own id and all its parameters", () => {
  const listed = routes.map(({ method, path }) => `${method} ${path}`);
  const spelt = ({ method, path }) => `${method.toUpperCase()} ${path.replace(/{(\w+)}/g, ":$1")}`;
  expect(operations.map(spelt).sort()).toEqual(listed.toSorted());
  expect(listed).toEqual(expect.arrayContaining(Object.keys(particulars)));
  expect(new Set(operations.map(({ operationId }) => operationId)).size).toBe(routes.length);
  for (const operation of operations) {
    const names = (place) => operation.parameters.filter((each) => each.in === place);
    const { query, body } = routes[listed.indexOf(spelt(operation))];
    expect(names("path").map(({ name }) => `{${name}}`)).toEqual(
      operation.path.match(/{\w+}/g) ?? [],
    );
    expect(names("query").length > 0, operation.path).toBe(Boolean(query));
    if (body) expect(operation.requestBody.content).toHaveProperty("application/json");
  }
  expect(document.paths["/api/trace"].get.parameters.slice(0, 3)).toMatchObject([
    { name: "lot", required: true, schema: { type: "array", items: { maxLength: 120 } } },
    { name: "direction", required: true, schema: { enum: ["backward", "forward"] } },
    { name: "material", required: false },
  ]);
});

test("every schema is valid JSON Schema, and every reference leads to one", () => {
  const parameters = operations.flatMap((each) => each.parameters.map(({ schema }) => schema));
  for (const schema of [...Object.values(document.components.schemas), ...parameters]) {
    expect(ajv.validateSchema(schema), ajv.errorsText()).toBe(true);
  }
  const references = [...JSON.stringify(document).matchAll(/"\$ref":"#\/([^"]*)"/g)];
  expect(references.length).toBeGreaterThan(routes.length);
  for (const [, pointer] of references) expect(document).toHaveProperty(pointer.split("/"));
});

test("the commands are those that the route takes", async () => {
  const { oneOf } = document.components.schemas.Commands.properties.commands.items;
  const typeOf = ({ $ref }) => document.components.schemas[$ref.split("/").pop()].properties.type;
  const { types } = await plant.get("/api/command-types");
  expect(oneOf.map((each) => typeOf(each).const).sort()).toEqual(
    types.map(({ type }) => type).sort(),
  );
});

const tray = (pattern) => ({ count: 2, pattern: "T#", children: { count: 2, pattern } });

test.each([
  ["MaterialDefine", "material.define", { code: "oil", unit: "L" }, true],
  ["MaterialDefine", "material.define", { code: "oil", unit: "L", colour: "red" }, false],
  ["LotReceive", "lot.receive", { name: "A", material: "oil", quantity: "9" }, true],
  ["LotReceive", "lot.receive", { name: "B", material: "oil", quantity: 9 }, false],
  ["LotReceive", "lot.receive", { name: "B", material: "oil" }, false],
  ["LotSplit", "lot.split", { lot: "A", into: [{ name: "A1", quantity: "2" }] }, true],
  ["LotSplit", "lot.split", { lot: "A", into: [{ name: "A2" }] }, false],
  ["LotStart", "lot.start", { name: "P", material: "oil", children: tray("{parent}-#") }, true],
  ["LotStart", "lot.start", { name: "Q", material: "oil", children: tray(7) }, false],
  ["LotShip", "lot.ship", { lines: [{ lot: "A1" }], customer: "X" }, true],
  ["LotAssociate", "lot.associate", { parent: "P", children: ["A"] }, true],
  ["EquipmentDefine", "equipment.define", { path: "Site/Hall/Mixer" }, true],
])("%s judges an input as the server does (%#)", async (name, type, input, fits) => {
  const sent = command(type, input);
  const [{ error }] = await plant.submit([sent]);
  expect(error?.code).toBe(fits ? undefined : "input.invalid");
  expect(faultsOf(commandSchema(name), sent) === null).toBe(fits);
});

test.each([
  [200, "GET", "/api/health"],
  [200, "POST", "/api/commands", { commands: [command("lot.hold", { lots: ["P"], reason: "X" })] }],
  [200, "POST", "/api/commands", { commands: [command("lot.hold", {})] }],
  [400, "POST", "/api/commands", {}],
  [200, "POST", "/api/import", documentOf([transformation(["a"], ["b"]), { type: "Other" }])],
  [200, "GET", "/api/lots?limit=2"],
  [200, "GET", "/api/lots"],
  [200, "GET", "/api/trace?lot=A&lot=urn:example:a&direction=forward"],
  [404, "GET", "/api/trace?lot=none&direction=forward"],
  [200, "GET", "/api/recall?lot=A&lot=urn:example:a"],
  [200, "POST", "/api/barcodes/parse", { text: "(01)09506000134352(10)AB12" }],
  [200, "GET", "/api/resources/Mixer"],
  [200, "PUT", "/api/resources/Mixer", { status: "down", version: 1 }],
  [409, "PUT", "/api/resources/Mixer", { status: "down", version: 1 }],
  [200, "GET", "/api/resources/Mixer/lock-status"],
])("a %i from %s %s is as described", async (status, method, address, body = undefined) => {
  const answer = await plant.request(method, address, body);
  expect(answer.status).toBe(status);
  const path = address.split("?")[0].replace("Mixer", "{id}");
  const { responses } = document.paths[path][method.toLowerCase()];
  const { schema } = (responses[status] ?? responses.default).content["application/json"];
  expect(faultsOf(schema, answer.body)).toBeNull();
  expect(faultsOf(schema, {})).not.toBeNull();
});
