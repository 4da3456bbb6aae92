import { gs1Date } from "./dates";

/** A digit from `first` to `last` that announces a number of that many digits, plus `extra`. */
function sized(first: number, last: number, extra = 0): string {
  const choices: string[] = [];
  for (let size = first; size <= last; size += 1) {
    choices.push(`${size}\\d{${size + extra}}`);
  }
  return `(?:${choices.join("|")})`;
}

const offer = `${sized(0, 6, 6)}\\d{6}`;
const serial = sized(0, 9, 6);
const purchase = `${sized(1, 5)}[0-49]\\d{3}`;
const furtherPurchase = `${purchase}(?:9|${sized(0, 6, 6)})`;

const paperless = new RegExp(`^[01]${offer}${serial}$`);
const printed = new RegExp(
  [
    `^${offer}${sized(1, 5)}${purchase}`,
    `(?:1[0-3]${furtherPurchase})?`,
    `(?:2${furtherPurchase})?`,
    "(?:3(\\d{6}))?",
    "(?:4(\\d{6}))?",
    `(?:5${serial})?`,
    `(?:6${sized(1, 7, 6)})?`,
    "(?:9[01256][0-2]\\d[01])?$",
  ].join(""),
);

/** The layout of identifier 8112. */
export const isPaperlessCoupon = (value: string): boolean => paperless.test(value);

/** The layout of identifier 8110. */
export function isPrintedCoupon(value: string): boolean {
  const match = printed.exec(value);
  if (!match) return false;
  const [, ends, starts] = match;
  const isDay = (date: string | undefined): boolean =>
    date === undefined || (!date.endsWith("00") && !!gs1Date(date));
  return isDay(ends) && isDay(starts) && !(ends && starts && ends < starts);
}
