import { Problem } from "@/lib/kernel/errors";
import { parseJson } from "@/lib/kernel/json";
import { limits } from "@/lib/kernel/limits";
import { fold } from "@/lib/kernel/names";
import type { Source } from "../format";
import { decode } from "../tables/decode";
import { Findings } from "../tables/findings";
import { roughText } from "../xml/decode";
import type { Plan } from "./plan";
import type { Entry } from "./plan-records";
import { sections, type Fields, type Section } from "./sections";

export const marker = "definitions";
export const formatVersion = 1;

const startBytes = 64 * 1024;
const ownKeys = ["lotline", "formatVersion", "omitted"];
const firstKeys = [...ownKeys, ...sections.map(({ name }) => name)].join("|");
/** A program that sorts keys moves the marker down, so any key of this format counts. */
const start = new RegExp(`^\\s*\\{\\s*"(${firstKeys})"\\s*:`, "i");

export function isDefinitionsFile({ bytes }: Source): boolean {
  const text = roughText(bytes.subarray(0, startBytes));
  return start.test(text) || (/^\s*\{/.test(text) && /"lotline"\s*:\s*"definitions"/.test(text));
}

function isRecord(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function parsed({ name: file, bytes }: Source, plan: Plan, encoding?: string): unknown {
  const findings = new Findings();
  const utf8 = decode(file, bytes, findings, encoding);
  plan.notes.push(...findings.notes);
  try {
    return parseJson(utf8);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const code = error.code === "request.too-deep" ? "too-deep" : "not-json";
    throw new Problem(`definitions.${code}`, { file, ...error.values });
  }
}

/** A record's row is its place in its section, from 1. */
export function readFile(source: Source, plan: Plan, encoding?: string): Map<Section, Entry[]> {
  const { name: file, bytes } = source;
  const limit = limits.requestBytes;
  if (bytes.length > limit) throw new Problem("definitions.too-large", { file, limit });
  const document = parsed(source, plan, encoding);
  if (!isRecord(document)) throw new Problem("definitions.not-definitions", { file });
  const { lotline = marker, formatVersion: version = formatVersion, omitted, ...lists } = document;
  if (typeof lotline !== "string" || fold(lotline.trim()) !== marker)
    throw new Problem("definitions.not-definitions", { file });
  if (version !== formatVersion && version !== String(formatVersion))
    throw new Problem("definitions.newer", { file, formatVersion });
  if (Array.isArray(omitted)) {
    const names = sections.map(({ name }) => name).filter((name) => omitted.includes(name));
    plan.note("definitions.omitted", { names: names.join(", ") }, { file });
  }

  const entries = new Map<Section, Entry[]>();
  for (const [key, list] of Object.entries(lists)) {
    const column = key.slice(0, limits.nameLength);
    const section = sections.find(({ name }) => name === column);
    if (!section) {
      const names = sections.map(({ name }) => name).join(", ");
      plan.fault("definitions.unknown-section", { name: column, names }, { file });
      continue;
    }
    const records: unknown[] = Array.isArray(list) ? list : [list];
    if (records.length > limits.importCommands) {
      throw new Problem("definitions.too-many", { file, limit: limits.importCommands });
    }
    const found = records.flatMap((record, index) => {
      const at = { file, column, row: index + 1 };
      if (isRecord(record)) return { record, at };
      plan.fault("definitions.not-a-record", {}, at);
      return [];
    });
    entries.set(section, found);
  }
  return entries;
}
