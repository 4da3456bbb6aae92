// The facts come from the GS1 Barcode Syntax Dictionary; see NOTICE.
import * as is from "./checks";
import {
  base64UpTo,
  capitalsUpTo,
  digits,
  digitsUpTo,
  optional,
  text,
  textUpTo,
  type Part,
} from "./parts";

const key = (length: number): Part => digits(length, is.checked);
const date = digits(6, is.day);
const time = digits(4, is.clock);
const country = digits(3, is.country);
const encoded = (most: number): Part => textUpTo(most, is.percentEncoded);
const modelNumber = textUpTo(25, is.checkedByPair, is.companyPrefix);

/** The last digit of a measure's identifier is its count of decimals, from 0 to 5. */
const measures = (kinds: string): string =>
  expand(kinds)
    .map((kind) => `${kind}0-${kind}5`)
    .join(" ");

/** Identifiers, grouped by the form of their value. */
const forms: [identifiers: string, ...parts: Part[]][] = [
  // Keys
  ["00 8017 8018", key(18)],
  ["01 02 03", key(14)],
  ["402", key(17)],
  ["410-417", key(13)],
  ["253", key(13), optional(textUpTo(17))],
  ["255", key(13), optional(digitsUpTo(12))],
  ["8003", digits(1, is.atMost(0)), key(13), optional(textUpTo(16))],
  ["8006 8026", key(14), digits(4, is.pieceOfTotal)],
  ["401 7023 8004", textUpTo(30, is.companyPrefix)],
  ["8010", capitalsUpTo(30, is.companyPrefix)],
  ["8013", modelNumber],
  ["8014", { ...modelNumber, checks: [...modelNumber.checks, is.shaped(/\D/)] }],

  // Dates and times
  ["11-13 15-17", digits(6, is.dayOrMonth)],
  ["4324 4325", digits(6, is.dayOrMonth), time],
  ["4326 7006", date],
  ["7003", date, time],
  ["7007", date, optional(date)],
  ["7011", date, optional(time)],
  ["7250", digits(8, is.day)],
  ["7251", digits(8, is.day), time],
  ["8008", date, digits(2, is.clock), ...Array<Part>(2).fill(optional(digits(2, is.sixtieths)))],

  // Counts, measures and other numbers
  [measures("310-316 320-337 340-357 360-369 395"), digits(6)],
  ["20", digits(2)],
  ["3940-3943 8111", digits(4)],
  ["8005", digits(6)],
  ["7001", digits(13)],
  ["8040 8041", digits(15)],
  ["8042", digits(32)],
  ["8043", digits(18), optional(digitsUpTo(2))],
  ["7004", digitsUpTo(4)],
  ["242", digitsUpTo(6)],
  ["30 37", digitsUpTo(8)],
  ["8019", digitsUpTo(10)],
  ["8011", digitsUpTo(12, is.shaped(/^(0$|[1-9])/))],
  ["3900-3909 3920-3929", digitsUpTo(15)],
  ["3910-3919 3930-3939", digits(3, is.currency), digitsUpTo(15)],
  ["4309", digits(10, is.atMost(18e8)), digits(10, is.atMost(36e8))],
  ["4330-4333", digits(6), optional(text(1, is.shaped(/-/)))],
  [
    "8001",
    ...[4, 5, 3].map((length) => digits(length, is.notZero)),
    digits(1, is.shaped(/[019]/, "code")),
    digits(1),
  ],

  // Codes
  ["422 424 426", country],
  ["423 425", country, ...Array<Part>(4).fill(optional(country))],
  ["421", country, textUpTo(9)],
  ["7030-7039", digits(3, is.countryOrUnknown), textUpTo(27)],
  ["4307 4317", text(2, is.countryInLetters)],
  ["4321-4323", digits(1, is.atMost(1))],
  ["7040", digits(1), text(2), text(1, is.shaped(/[\w-]/))],
  ["7041", textUpTo(4, is.shaped(/^[A-Z\d]+$/, "code"))],
  ["7241", digits(2, is.shaped(/0[1-9]|10|[89]\d/, "code"))],
  ["7252", digits(1, is.shaped(/[0129]/, "code"))],
  ["7258", text(3, is.placeInSequence)],
  ["8007", textUpTo(34, is.bankAccount)],
  ["8030", base64UpTo(90, is.paddedBase64)],
  ["8110", textUpTo(70, is.printedCoupon)],
  ["8112", textUpTo(70, is.paperlessCoupon)],

  // Free text
  ["7010", textUpTo(2)],
  ["427 7008", textUpTo(3)],
  ["7009 7255", textUpTo(10)],
  ["7005", textUpTo(12)],
  ["10 21 22 243 254 420 710-717 4318 7020-7022 7240 8002 8012", textUpTo(20)],
  ["7242 8020", textUpTo(25)],
  ["235", textUpTo(28)],
  ["90 240 241 250 251 400 403 4308 4319 7002", textUpTo(30)],
  ["7230-7239", text(2), textUpTo(28)],
  ["8009", textUpTo(50)],
  ["8200", textUpTo(70)],
  ["91-99", textUpTo(90)],
  ["4300 4301 4310 4311 4320", encoded(35)],
  ["7253 7254 7259", encoded(40)],
  ["4302-4306 4312-4316 7257", encoded(70)],
  ["7256", encoded(90)],
];

/** "10 30-32" as 10, 30, 31 and 32. */
export function expand(list: string): string[] {
  return list.split(" ").flatMap((item) => {
    const [first = "", last = first] = item.split("-");
    return Array.from({ length: Number(last) - Number(first) + 1 }, (_, step) =>
      String(Number(first) + step).padStart(first.length, "0"),
    );
  });
}

export const identifiers: ReadonlyMap<string, readonly Part[]> = new Map(
  forms.flatMap(([list, ...parts]) => expand(list).map((ai) => [ai, parts] as const)),
);

/** The first two digits say whether a field runs straight into the next. */
export const needsSeparator = (ai: string): boolean => !/^(0[0-3]|1[1-7]|20|3[1-6]|41)/.test(ai);

/** No identifier begins with another, so at most one fits. */
export const identifierAt = (data: string, start: number): string | undefined =>
  [2, 3, 4].map((length) => data.slice(start, start + length)).find((ai) => identifiers.has(ai));
