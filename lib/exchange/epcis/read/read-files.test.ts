import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { limits } from "@/lib/kernel/limits";
import { identityOf } from "../identifiers";
import { importInput } from "../import/schemas";
import { aggregation, day, declared, documentOf, transformation } from "../testing/events";
import { isEpcis } from "./documents";
import { readFiles } from "./read-files";

const file = (content) => ({ name: "a", bytes: Buffer.from(content) });
const events = [
  transformation(["crème"], ["b"], { ilmd: { "cbvmda:lotNumber": "7" }, eventID: "urn:x:1" }),
  declared(aggregation("ADD", "p", ["b"], day(2))),
];
const json = documentOf(events);
const xml = `<EPCISDocument><EPCISBody><EventList><ObjectEvent>
  <eventTime>2026-03-01T08:00:00</eventTime><eventTimeZoneOffset>+01:00</eventTimeZoneOffset>
  <epcList><epc>urn:epc:id:sgtin:0614141.112345.400</epc></epcList><action>ADD</action>
  <extension><quantityList><quantityElement><epcClass>urn:x:a</epcClass><quantity>1.5E2</quantity>
  <uom>LBR</uom></quantityElement></quantityList></extension>
</ObjectEvent></EventList></EPCISBody></EPCISDocument>`;

test.each([
  ["urn:epc:id:sgtin:0614141.712345.32a%2Fb", "https://example.com/01/70614141123451/21/32a%2Fb"],
  ["urn:epc:class:lgtin:4012345.012345.998877", "https://id.gs1.org/01/04012345123456/10/998877"],
  ["urn:epc:id:sscc:0614141.1234567890", "https://id.gs1.org/00/106141412345678908"],
])("%s is the same thing as its Digital Link", (epc, link) => {
  expect(identityOf(epc)).toEqual(identityOf(link));
});

test("XML gives lists from inside extensions, and a local time in the event's zone", async () => {
  expect((await readFiles([file(xml)])).events).toMatchObject([
    {
      time: "2026-03-01T07:00:00.000Z",
      lines: [
        { quantity: "1", unit: "ea" },
        { lot: "urn:x:a", quantity: "150", unit: "lb" },
      ],
    },
  ]);
});

test.each(["2026-03-01 08:00:00+01:00", "2026-03-01t07:00:00z", "2026-03-01T08:00:00.0000+0100"])(
  "the time %s is read",
  async (eventTime) => {
    const reading = await readFiles([file(documentOf([{ ...events[0], eventTime }]))]);
    expect(reading.events).toMatchObject([{ time: "2026-03-01T07:00:00.000Z" }]);
  },
);

test.each(["UTF-8", "UTF-16LE", "UTF-16BE"])(
  "JSON reads alike in %s with a mark",
  async (saved) => {
    const source = file(iconv.encode(`\r\n${json}`, saved, { addBOM: true }));
    expect(isEpcis(source)).toBe(true);
    expect(await readFiles([source])).toEqual(await readFiles([file(json)]));
  },
);

test.each([
  ["epcis.too-deep", `{"epcisBody":${"[".repeat(1_000_000)}`],
  ["xml.too-deep", `<EPCISDocument>${"<a>".repeat(1_000_000)}`],
  ["xml.bad-encoding", iconv.encode(json, "windows-1252")],
  ["epcis.not-json", json.slice(0, -1)],
  [
    "epcis.too-many",
    documentOf([aggregation("ADD", "p", Array(limits.epcisLotsNamed + 1).fill(""), day(1))]),
  ],
  ["epcis.no-event-list", '{"type": "EPCISDocument", "epcisBody": {"events": []}}'],
])("a file is refused with %s", async (code, content) => {
  expect((await readFiles([file(content)])).faults.first).toMatchObject([
    { key: `errors.${code}` },
  ]);
});

test.each([
  ["epcis", json],
  ["xml", xml],
])("a file past the limit of bytes is refused unread (%s)", async (reader, start) => {
  const bytes = Buffer.alloc(limits.importFileBytes + 1);
  bytes.write(start);
  const { faults } = await readFiles([{ name: "a", bytes }]);
  expect(faults.first).toMatchObject([{ key: `errors.${reader}.too-large` }]);
});

/** Whatever is not refused must be fit for the command. */
async function expectSound(content) {
  isEpcis(file(content));
  const { events } = await readFiles([file(content)]);
  expect(importInput.safeParse({ files: ["a"], events }).error).toBeUndefined();
}

test("damaged bytes are read or refused, and never crash", async () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });
  const property = fc.asyncProperty(fc.constantFrom(json, xml), edits, (text, changes) => {
    const bytes = Buffer.from(text);
    for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
    return expectSound(bytes);
  });
  await fc.assert(property, { seed: 7, numRuns: 600 });
});

test("nor does any value in any field", async () => {
  const placesIn = (value) =>
    value instanceof Object
      ? Object.keys(value).flatMap((key) => [[value, key], ...placesIn(value[key])])
      : [];
  const awkward = ["\0", "\ud800", "1e999", "9999-12-31T23:00:00-14:00", { toString: 1 }, [[]]];
  const values = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom(...awkward));
  const property = fc.asyncProperty(fc.noBias(fc.nat()), values, (at, value) => {
    const document = JSON.parse(json);
    const places = placesIn(document);
    const [holder, key] = places[at % places.length];
    holder[key] = value;
    return expectSound(JSON.stringify(document));
  });
  await fc.assert(property, { seed: 7, numRuns: 1_000 });
});
