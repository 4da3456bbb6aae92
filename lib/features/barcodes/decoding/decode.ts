import { limits } from "@/lib/kernel/limits";
import { toGtin14 } from "../gs1/check-digit";
import { looksLikeLink } from "../gs1/digital-link";
import { readingsWithLostSeparator } from "../gs1/lost-separator";
import { parseGs1, splitSymbology } from "../gs1/parse";
import { groupSeparator, type Gs1Field } from "../gs1/reading";
import type { ScanSetup } from "../replica";
import type { LoggedScan } from "../schemas";
import { gs1Meaning, plainValue } from "./gs1-meaning";
import type { Meaning, ScanError } from "./meaning";
import { patternMeaning } from "./pattern-meaning";
import { matchRule } from "./rules";

interface Findings {
  /** None for plain text. More than one, or a mended one, and a person must choose. */
  meanings: Meaning[];
  /** By GS1 identifier or pattern key. */
  values: Record<string, string[]>;
  unmatched: string;
  error?: ScanError;
}

export interface Decoded extends Findings {
  raw: string;
  /** Without a symbology identifier. */
  text: string;
  fields: Gs1Field[];
  /** How it fared with each of the plant's enabled rules and patterns. */
  results: LoggedScan["results"];
}

/** A lot named 1001 would also pass as identifier 10, so bare digits need more to count as GS1. */
const surelyGs1 = (data: string): boolean =>
  /^(00\d{18}|0[12]\d{14}|\(\d{2,4}\))/.test(data) || data.includes(groupSeparator);

function readGs1(raw: string, expectsGs1: boolean): Findings & { fields: Gs1Field[] } {
  const { symbology, data, isGs1 } = splitSymbology(raw);
  const nothing = { fields: [], meanings: [], values: {}, unmatched: "" };
  const gtin = isGs1 ? undefined : toGtin14(data);
  const isLink = looksLikeLink(data);
  const isMeant = isGs1 || surelyGs1(data) || (expectsGs1 && (!symbology || isLink));
  if (!gtin && !isMeant && !isLink) return nothing;

  const scan = isGs1 ? raw : data;
  const { fields, unmatched, fault } = parseGs1(gtin ? `01${gtin}` : scan);
  // Most web addresses are no Digital Link.
  if (!isMeant && fault?.kind === "link" && !fault.ai) return nothing;
  const mended = gtin ? [] : readingsWithLostSeparator(data);
  return {
    fields,
    unmatched,
    values: Object.fromEntries(fields.map((field) => [field.ai, [plainValue(field)]])),
    meanings: [
      ...(fault ? [] : [gs1Meaning(fields, "gs1")]),
      ...mended.map((reading) => gs1Meaning(reading, "mended")),
    ],
    error: fault && {
      code: `barcode.${fault.kind}`,
      values: { ai: fault.ai ?? null, text: unmatched.slice(0, limits.nameLength) },
    },
  };
}

async function readOwn(
  text: string,
  setup: ScanSetup,
): Promise<Findings & Pick<Decoded, "results">> {
  const rules = setup.rules.filter(({ enabled }) => enabled);
  const patterns = setup.patterns.filter(({ enabled }) => enabled);
  const byRule = rules.map((rule) => matchRule(rule, text));
  const meanings = byRule.filter((meaning) => meaning !== undefined);
  const results = rules.map(({ name }, at) => ({ name, matched: byRule[at] !== undefined }));
  if (patterns.length === 0) return { meanings, results, values: {}, unmatched: "" };

  const { matchPatterns } = await import("./patterns");
  const found = matchPatterns(patterns, setup.settings.mode, text);
  results.push(...patterns.map(({ name }) => ({ name, matched: found.matched.has(name) })));
  const outcome = found.matched.size > 0 ? patternMeaning(found) : undefined;
  if (outcome && "source" in outcome) meanings.push(outcome);
  return {
    meanings,
    results,
    values: Object.fromEntries(found.values),
    unmatched: outcome ? found.unmatched : "",
    error: outcome && "code" in outcome ? outcome : undefined,
  };
}

/**
 * Reads a scan, from which the prefix and suffix are already gone, as GS1 data and by the plant's own
 * rules and patterns. With `expectsGs1`, text that nothing reads is an error and not plain text.
 */
export async function decode(
  raw: string,
  setup: ScanSetup,
  { expectsGs1 = false } = {},
): Promise<Decoded> {
  const { data: text } = splitSymbology(raw);
  if (raw.length > limits.scanLength) {
    const error = { code: "barcode.too-long", values: { most: limits.scanLength } };
    return { raw, text, fields: [], meanings: [], values: {}, unmatched: text, results: [], error };
  }
  const gs1 = readGs1(raw, expectsGs1);
  const own = await readOwn(text, setup);
  const { results } = own;
  const values = { text: [text], ...gs1.values, ...own.values };
  const isGs1 = gs1.fields.length > 0 && !gs1.error;
  if (isGs1 || own.meanings.length > 0) {
    const meanings = [...(isGs1 ? gs1.meanings : []), ...own.meanings];
    return { raw, text, values, results, meanings, fields: isGs1 ? gs1.fields : [], unmatched: "" };
  }
  return { ...gs1, ...(own.error && gs1.fields.length === 0 && own), raw, text, values, results };
}

export const needsChoice = ({ meanings }: Decoded): boolean =>
  meanings.length > 1 || meanings[0]?.source === "mended";
