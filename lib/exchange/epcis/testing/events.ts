import { readFileSync } from "node:fs";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import { expect } from "vitest";
import { hasReferenceData, referenceFile } from "@/lib/testing/reference-data";

export const day = (number) => `2026-03-${String(number).padStart(2, "0")}T08:00:00+01:00`;
export const urn = (name) => `urn:example:${name}`;

const event = (type, fields) => ({
  type,
  eventTime: day(1),
  eventTimeZoneOffset: "+01:00",
  ...fields,
});
const classes = (names) =>
  names.map((name) => ({ epcClass: name.includes(":") ? name : urn(name), quantity: 5 }));

export const transformation = (inputs, outputs, more) =>
  event("TransformationEvent", {
    inputQuantityList: classes(inputs),
    outputQuantityList: classes(outputs),
    ...more,
  });

export const aggregation = (action, parent, children, eventTime) =>
  event("AggregationEvent", {
    action,
    parentID: urn(parent),
    childEPCs: children.map(urn),
    eventTime,
  });

export const declared = (original) => ({
  ...original,
  errorDeclaration: { declarationTime: day(28) },
});

export const documentOf = (eventList) =>
  JSON.stringify({ type: "EPCISDocument", schemaVersion: "2.0", epcisBody: { eventList } });

/** The report, whether or not the file was taken. */
export async function importFile(client, body, query = "") {
  const response = await fetch(`${client.url}/api/import?name=events${query}`, {
    method: "POST",
    headers: client.credentials,
    body,
  });
  const answer = await response.json();
  expect([200, 422], JSON.stringify(answer)).toContain(response.status);
  const report = answer.error?.details ?? answer;
  const counts = report.counts.map((each) => [
    each.records,
    [each.added, each.changed, each.unchanged],
  ]);
  return {
    ...report,
    counts: Object.fromEntries(counts),
    notes: report.notes.map(({ message }) => message),
    faults: report.faults.first.map(({ message }) => message),
  };
}

export async function imported(client, body) {
  const report = await importFile(client, Array.isArray(body) ? documentOf(body) : body);
  expect(report.faults).toEqual([]);
  return report;
}

export function traceOf(client, lot, direction) {
  return client.get(`/api/trace?by=name&direction=${direction}&lot=${encodeURIComponent(lot)}`);
}

export async function reached(client, lot, direction) {
  return (await traceOf(client, lot, direction)).lots.map(({ name }) => name).sort();
}

let validate;

/** The export's text. With the public data at hand, it is checked against GS1's schema. */
export async function exported(client, ...lots) {
  const query = new URLSearchParams(lots.map((lot) => ["lot", lot]));
  const response = await fetch(`${client.url}/api/export/epcis?${query}`, {
    headers: client.credentials,
  });
  const text = await response.text();
  expect(response.status, text).toBe(200);
  if (hasReferenceData) {
    const schema = readFileSync(referenceFile("epcis/schema/epcis-json-schema.json"), "utf8");
    validate ??= addFormats(new Ajv({ strict: false })).compile(JSON.parse(schema));
    validate(JSON.parse(text));
    expect(validate.errors).toBeNull();
  }
  return text;
}
