import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { checkDigit, gs1Date, parseGs1, toBracketed, toElementString } from "../gs1";
import { setupFrom } from "../replica";
import { decode, needsChoice } from "./decode";

const GS = "\u001d";
const gtin = "09506000134352";
const plain = setupFrom([]);
const seeded = { seed: 4, numRuns: 300 };

const withRules = (...rules) => ({
  ...plain,
  rules: rules.map((parts, at) => ({ name: `R${at + 1}`, enabled: true, parts })),
});
const withPatterns = (mode, expressions) => ({
  ...plain,
  settings: { ...plain.settings, mode },
  patterns: Object.entries(expressions).map(([key, expression]) => {
    return { name: key, key, expression, enabled: true };
  }),
});

afterEach(() => vi.unstubAllEnvs());

describe("GS1", () => {
  test("dates become dates, and measures get their point", async () => {
    const { values } = await decode(`01${gtin}1727020010AB12${GS}3102001250`, plain);
    expect(values).toMatchObject({
      "01": [gtin],
      17: ["2027-02-28"],
      10: ["AB12"],
      3102: ["12.5"],
    });
  });

  test.each(["]C1", "]d2", "]Q3", GS, ""])("a label reads the same after %j", async (lead) => {
    const decoded = await decode(`${lead}01${gtin}10A20${GS}21777`, plain);
    expect(toBracketed(decoded.fields)).toBe(`(01)${gtin}(10)A20(21)777`);
    expect(needsChoice(decoded)).toBe(false);
  });

  test.each(["]C1", GS, ""])("a lost separator needs a choice after %j", async (lead) => {
    const decoded = await decode(`${lead}01${gtin}10A2021777`, plain);
    expect(needsChoice(decoded)).toBe(true);
    expect(decoded.meanings.slice(0, 2)).toMatchObject([
      { source: "gs1", lot: "A2021777" },
      { source: "mended", lot: "A20", serial: "777" },
    ]);
  });

  test("a lost separator that makes a field too long still offers the right reading", async () => {
    const { error, meanings } = await decode(`01${gtin}10ABCDEFGHIJKLMNOP17261231`, plain);
    expect(error.code).toBe("barcode.length");
    expect(meanings[0]).toMatchObject({ lot: "ABCDEFGHIJKLMNOP", expires: "2026-12-31" });
  });

  test.each(["Pacific/Honolulu", "Pacific/Tongatapu"])("an expiry holds in %s", async (zone) => {
    vi.stubEnv("TZ", zone);
    expect([600, -780]).toContain(new Date("2026-12-31").getTimezoneOffset());
    expect((await decode("(17)261231", plain)).meanings[0].expires).toBe("2026-12-31");
  });

  test.each([
    ["280200", "2028-02-29"],
    ["270229", undefined],
    ["760101", "2076-01-01"],
    ["770101", "1977-01-01"],
    ["261301", undefined],
  ])("in 2026, %s is %s", (digits, date) => expect(gs1Date(digits, 2026)).toBe(date));

  test.each(["96385074", "036000291452", "4006381333931", gtin])("%s is a GTIN", async (code) => {
    expect((await decode(code, plain)).meanings).toMatchObject([{ gtin: code.padStart(14, "0") }]);
    expect(checkDigit(code.slice(0, -1))).toBe(code.at(-1));
  });

  test.each(["1001", "211", "https://example.com/about"])("%s is only text", async (text) => {
    const { meanings, error, values } = await decode(text, plain);
    expect([meanings, error, values]).toEqual([[], undefined, { text: [text] }]);
  });

  test("reading stops at the first text that fits nothing", () => {
    expect(parseGs1(`01${gtin}89XYZ`)).toEqual({
      fields: [{ ai: "01", value: gtin }],
      unmatched: "89XYZ",
      fault: { kind: "unknown-identifier" },
    });
  });

  const value = fc.stringMatching(/^[A-Za-z0-9()%&+/.-]{1,20}$/);

  test("any lot and serial survive every form", () => {
    fc.assert(
      fc.property(value, value, (lot, serial) => {
        const fields = [
          { ai: "01", value: gtin },
          { ai: "10", value: lot },
          { ai: "21", value: serial },
        ];
        const path = [gtin, 10, lot, 21, serial].map(encodeURIComponent).join("/");
        const forms = [
          toElementString(fields),
          toBracketed(fields),
          `https://a.example/01/${path}`,
        ];
        for (const form of forms) expect(parseGs1(form)).toEqual({ fields, unmatched: "" });
      }),
      seeded,
    );
  });

  test("no lost separator passes unnoticed", async () => {
    const next = fc.oneof(
      value.map((serial) => `21${serial}`),
      fc.constantFrom("17261231", "3102001250", "3712", "91X"),
    );
    await fc.assert(
      fc.asyncProperty(value, next, async (lot, field) => {
        const decoded = await decode(`01${gtin}10${lot}${field}`, plain);
        expect(needsChoice(decoded) || decoded.error !== undefined).toBe(true);
      }),
      seeded,
    );
  });
});

describe("rules", () => {
  const mill = [
    { type: "material", length: 6 },
    { type: "lot" },
    { type: "fixed", text: "/" },
    { type: "expiry", format: "DDMMYY" },
    { type: "quantity", decimals: 2 },
  ];

  test("a match fills its fields", async () => {
    const { meanings } = await decode("FLOUR A-77/31122602550", withRules(mill));
    expect(meanings).toEqual([
      {
        source: "rule",
        name: "R1",
        material: "FLOUR",
        lot: "A-77",
        expires: "2026-12-31",
        amounts: [{ quantity: "25.5" }],
      },
    ]);
  });

  test.each(["FLOUR A-77/31022602550", "FLOUR /31122602550", "FLOUR A/3112261kg", "FLOUR A-77"])(
    "%s does not match",
    async (text) => {
      const { meanings, results } = await decode(text, withRules(mill));
      expect([meanings, results]).toEqual([[], [{ name: "R1", matched: false }]]);
    },
  );

  test("several matches need a choice, and a rule that is off is not tried", async () => {
    const setup = withRules(mill, [{ type: "lot" }]);
    expect(needsChoice(await decode("FLOUR A/3112261", setup))).toBe(true);
    setup.rules[1].enabled = false;
    expect(needsChoice(await decode("FLOUR A/3112261", setup))).toBe(false);
  });
});

describe("patterns", () => {
  const expressions = { lot: "L([A-Z0-9]+)", quantity: "Q(\\d+)" };

  test("a single pass tries each on the whole scan", async () => {
    const decoded = await decode("x Q12 LA7 y", withPatterns("single-pass", expressions));
    expect(decoded.values).toMatchObject({ lot: ["A7"], quantity: ["12"] });
    expect(decoded.meanings).toMatchObject([{ lot: "A7", amounts: [{ quantity: "12" }] }]);
  });

  test("consuming takes from the front, and a field stops at the separator", async () => {
    const setup = withPatterns("consume", { ...expressions, lot: "L(.+)" });
    const { meanings } = await decode(`LA7${GS}Q12`, setup);
    expect(meanings).toMatchObject([{ lot: "A7", amounts: [{ quantity: "12" }] }]);
  });

  test("consuming stops at text that no pattern matches, and fills nothing", async () => {
    const decoded = await decode("Q12?LA7", withPatterns("consume", expressions));
    expect(decoded).toMatchObject({
      values: { quantity: ["12"] },
      unmatched: "?LA7",
      meanings: [],
      error: { code: "barcode.left-over" },
    });
  });

  test("named groups have keys of their own, and a bad date is refused", async () => {
    const setup = withPatterns("single-pass", { lot: "^(\\w+)-(?P<expiry>\\d+)$" });
    expect((await decode("A7-20261231", setup)).meanings).toMatchObject([
      { lot: "A7", expires: "2026-12-31" },
    ]);
    expect((await decode("A7-20261232", setup)).error.code).toBe("barcode.bad-value");
  });

  test.each(["single-pass", "consume"])("none can stall a %s scan", async (mode) => {
    const setup = withPatterns(mode, { lot: "^(a+)+$", empty: "b*" });
    const { results } = await decode(`${"a".repeat(3_999)}!`, setup);
    expect(results[0]).toEqual({ name: "lot", matched: false });
  });
});
