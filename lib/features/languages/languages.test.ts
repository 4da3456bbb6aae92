import { mkdir, mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { openPlant } from "@/lib/server/open-plant";
import { english } from "@/lib/server/wording";
import { command, testPlant } from "@/lib/testing/plant";

const french = { errors: { lot: { unknown: "Le lot {name} n’existe pas." } } };
const ownSpanish = { errors: { location: { unknown: "No existe el hueco {path}." } } };
const noSuchLot = {
  en: "There is no lot L-9.",
  es: "No existe el lote L-9.",
  fr: "Le lot L-9 n’existe pas.",
};

async function folderWith(files) {
  const folder = await mkdtemp(path.join(tmpdir(), "lotline-languages-"));
  await mkdir(path.join(folder, "translations"));
  for (const [name, text] of Object.entries(files)) {
    await writeFile(path.join(folder, "translations", name), text);
  }
  return folder;
}

let plant;

beforeAll(async () => {
  const files = { "fr.json": JSON.stringify(french), "es.json": JSON.stringify(ownSpanish) };
  plant = await testPlant({ folder: await folderWith(files) });
  await plant.apply("material.define", { code: "salt", unit: "kg" });
});
afterAll(() => plant.close());

const holdUnknownLot = () => command("lot.hold", { lots: ["L-9"], reason: "Dented" });
const receive = (input) =>
  command("lot.receive", { name: "L-1", material: "salt", quantity: "1", ...input });

async function refusalIn(language, sent = holdUnknownLot(), client = plant) {
  const headers = { "accept-language": language };
  const { body } = await client.request("POST", "/api/commands", { commands: [sent] }, headers);
  expect(body.results[0].status).toBe("refused");
  return body.results[0].error;
}

test.each([
  ["es-MX", "es"],
  ["en;q=0.5, es-AR;q=0.9", "es"],
  ["ja, es;q=0.8", "es"],
  ["ja", "en"],
  ["es;q=0", "en"],
  ["not a language", "en"],
])("Accept-Language: %s gives a refusal in %s", async (header, language) => {
  expect(await refusalIn(header)).toMatchObject({
    code: "lot.unknown",
    message: noSuchLot[language],
  });
});

test("a profile's language wins over the header, until it is cleared", async () => {
  const person = await plant.person("ana", "operator");
  const messageIn = async (header) => (await refusalIn(header, holdUnknownLot(), person)).message;

  await person.apply("account.set-language", { language: "es" });
  expect(await messageIn("en-US")).toBe(noSuchLot.es);
  expect((await refusalIn("en-US")).message).toBe(noSuchLot.en);

  await person.apply("account.set-language", { language: null });
  expect(await messageIn("en-US")).toBe(noSuchLot.en);
});

test("a profile's language that the plant lacks gives way to the header", async () => {
  const person = await plant.person("ken", "operator");
  await person.apply("account.set-language", { language: "ja" });
  expect((await refusalIn("es", holdUnknownLot(), person)).message).toBe(noSuchLot.es);
});

test("a plant's translation is used, with English for what it lacks", async () => {
  expect((await refusalIn("fr-CA")).message).toBe(noSuchLot.fr);
  expect((await refusalIn("fr-CA", receive({ material: "tin" }))).message).toBe(
    "There is no material tin. Define it first.",
  );
});

test("a plant's es.json replaces single messages, and the rest stay Spanish", async () => {
  expect((await refusalIn("es", receive({ location: "Z9" }))).message).toBe(
    "No existe el hueco Z9.",
  );
  expect((await refusalIn("es")).message).toBe(noSuchLot.es);
});

test("a plant's translations can be read before logging in", async () => {
  expect(await plant.anonymous.get("/api/login/translations")).toEqual({
    translations: { fr: french, es: ownSpanish },
  });
});

test.each([
  ["is not JSON", "fr.json", '{"nav": '],
  ["has a message that is not text", "fr.json", '{"nav": {"station": 7}}'],
  ["is not named after a language", "French words.json", "{}"],
])("a translation that %s stops the start, and is named", async (_, name, text) => {
  const folder = await folderWith({ [name]: text });
  onTestFinished(() => rm(folder, { recursive: true }));

  const problem = await openPlant({ folder, databaseUrl: plant.databaseUrl }).catch(
    (error) => error,
  );
  expect(problem.code).toBe("translation.broken");
  expect(english.problem(problem).message).toContain(path.join(folder, "translations", name));
});

test("a refusal is stored the same in any language, and worded for whoever asks again", async () => {
  const stored = [];
  for (const language of Object.keys(noSuchLot)) {
    const sent = holdUnknownLot();
    expect((await refusalIn(language, sent)).message).toBe(noSuchLot[language]);
    expect((await refusalIn("es", sent)).message).toBe(noSuchLot.es);
    const [{ refusal }] = await plant.sql("select refusal from commands where id = $1", [sent.id]);
    stored.push(refusal);
  }
  expect(stored[0]).toMatchObject({ code: "lot.unknown", rows: [{ name: "L-9" }] });
  expect(stored).toEqual([stored[0], stored[0], stored[0]]);
});
