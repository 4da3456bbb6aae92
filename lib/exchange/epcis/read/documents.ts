import { setImmediate as yieldToOthers } from "node:timers/promises";
import { Problem } from "@/lib/kernel/errors";
import { parseJson } from "@/lib/kernel/json";
import { limits } from "@/lib/kernel/limits";
import type { Source } from "../../format";
import { lineEnds, roughText, textPieces } from "../../xml/decode";
import { rootOf } from "../../xml/read-xml";
import { isFields, type Fields } from "./fields";
import { xmlEvents } from "./xml-events";

const eventTypes = "(Object|Aggregation|Transformation|Transaction|Association)Event";
const rootNames = new RegExp(`^(EPCIS(Query|MasterData)?Document|QueryResults|${eventTypes})$`);
const jsonSigns = new RegExp(`"(epcisBody|EPCIS(Query)?Document|${eventTypes})"|epcis-context`);
const openingBytes = 64 * 1024;
const eventsPerTurn = 500;

export function isEpcis(source: Source): boolean {
  const opening = roughText(source.bytes.subarray(0, openingBytes));
  // One that starts with a comment or a code fence is taken too, so that the fault gets named.
  if (/^\s*[{[/`]/.test(opening)) return jsonSigns.test(opening);
  return rootNames.test(rootOf(source)?.name ?? "");
}

/** A document's events in the shape of the JSON binding, whichever binding it is in. */
export function eventsIn(source: Source): AsyncGenerator<unknown> {
  return rootOf(source) ? xmlEvents(source) : jsonEvents(source);
}

/** Contexts are never fetched, so fields are known by their standard names alone. */
async function* jsonEvents(source: Source): AsyncGenerator<unknown> {
  const events = eventListOf(parsed(source));
  if (!Array.isArray(events)) throw new Problem("epcis.no-event-list", { file: source.name });
  for (const [at, event] of events.entries()) {
    yield event;
    if (at % eventsPerTurn === 0) await yieldToOthers();
  }
}

const quantityNumber = /("quantity"\s*:\s*)(-?\d[\d.eE+-]*)/g;

function parsed(source: Source): unknown {
  const file = source.name;
  if (source.bytes.length > limits.importFileBytes) {
    throw new Problem("epcis.too-large", { file, limit: limits.importFileBytes });
  }
  // Quoted first, since JSON.parse would round a quantity to a float.
  const text = [...textPieces(source)].join("").replace(quantityNumber, '$1"$2"');
  try {
    return parseJson(Buffer.from(text));
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const { reason: given, limit = null } = error.values;
    if (given === undefined) throw new Problem("epcis.too-deep", { file, limit });
    const [reason = "", position] = String(given).split(/(?: in JSON)? at position /);
    const line = position ? lineEnds(text.slice(0, parseInt(position))) + 1 : null;
    throw new Problem("epcis.not-json", { file, line, reason });
  }
}

function eventListOf(document: unknown): unknown {
  if (!isFields(document)) return document;
  if ("eventTime" in document || isEventType(document.type)) return [document];
  const at = (...path: string[]): unknown =>
    path.reduce<unknown>((value, name) => (value as Fields | undefined)?.[name], document);
  return (
    at("epcisBody", "eventList") ?? at("epcisBody", "queryResults", "resultsBody", "eventList")
  );
}

const isEventType = (type: unknown): boolean => typeof type === "string" && type.endsWith("Event");
