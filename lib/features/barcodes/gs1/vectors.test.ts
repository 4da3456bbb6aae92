import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { hasReferenceData, referenceFile } from "@/lib/testing/reference-data";
import { expand, identifiers, needsSeparator } from "./identifiers";
import { parseGs1, toElementString } from "./index";

interface Vector {
  form: string;
  check: string;
  input: string;
  valid: boolean;
  error?: string;
  options?: string[];
  pairs?: string[][];
  compositePairs?: string[][];
  elementString?: string;
  text?: string;
}

const read = (name: string): string => readFileSync(referenceFile("gs1", name), "utf8");
const vectors = (...checks: string[]): Vector[] =>
  (JSON.parse(read("vectors.json")) as Vector[]).filter(({ check }) => checks.includes(check));

describe.skipIf(!hasReferenceData)("GS1's own data", () => {
  test("verdicts differ only where a vector switches on a leniency", () => {
    const all = vectors("syntax", "content");
    const differing = all.filter(({ input, valid }) => valid !== !parseGs1(input).fault);
    expect(differing).toEqual(all.filter(({ valid, options }) => valid && options));
  });

  test("valid inputs give the published fields", () => {
    const valid = vectors("syntax", "content").filter(({ valid, options }) => valid && !options);
    for (const { input, pairs, compositePairs, ...vector } of valid) {
      const { fields, unmatched } = parseGs1(input);
      const found = fields.map(({ ai, value }) => [ai, value]);
      if (input.startsWith("]E")) {
        const gtin = ["01", vector.text?.padStart(14, "0")];
        expect(found, input).toEqual([gtin, ...(compositePairs ?? [])]);
      } else if (pairs) expect(found, input).toEqual(pairs);
      else expect(unmatched, input).toBe(vector.text);
      if (vector.form === "bracketed" && vector.elementString) {
        expect(toElementString(fields), input).toBe(vector.elementString);
      }
    }
  });

  test("an identifier may be repeated only with the same value", () => {
    const known = vectors("repeats").filter(({ input }) => !input.includes("(89)"));
    expect(known.map(({ input }) => parseGs1(input).fault?.kind)).toEqual(
      known.map(({ valid }) => (valid ? undefined : "repeated")),
    );
  });

  test("the table has the dictionary's identifiers, lengths and separators", () => {
    const published = read("gs1-syntax-dictionary.txt")
      .split("\n")
      .filter((line) => /^\d/.test(line))
      .flatMap((line) => {
        const [range = "", ...words] = (line.split("#")[0] ?? "").split(/\s+/);
        const parts = words.flatMap((word) => {
          const part = /^(\[?)([NXYZ])(\.\.)?(\d+)/.exec(word);
          return part ? [part] : [];
        });
        const total = (lengths: number[]): number =>
          lengths.reduce((sum, length) => sum + length, 0);
        const facts = {
          least: total(parts.map((p) => (p[1] ? 0 : p[3] ? 1 : Number(p[4])))),
          most: total(parts.map((part) => Number(part[4]))),
          numeric: parts.every((part) => part[2] === "N"),
          separated: !words[0]?.includes("*"),
        };
        return expand(range).map((ai) => [ai, facts]);
      });
    const ours = [...identifiers].map(([ai, parts]) => [
      ai,
      {
        least: parts.reduce((sum, p) => sum + (p.optional ? 0 : p.least), 0),
        most: parts.reduce((sum, part) => sum + part.most, 0),
        numeric: parts.every((part) => !part.alphabet.test("A")),
        separated: needsSeparator(ai),
      },
    ]);
    expect(Object.fromEntries(ours)).toEqual(Object.fromEntries(published));
  });
});
