import { endsInCheckDigit } from "./check-digit";
import { countryLetters, countryNumbers, currencyNumbers } from "./code-lists";
import { isPaperlessCoupon, isPrintedCoupon } from "./coupons";
import { gs1Date } from "./dates";
import type { ValueFault } from "./reading";

/** Looks at one part of a value, whose length and characters are already right. */
export type Check = (part: string) => ValueFault | undefined;

const check =
  (fault: ValueFault, holds: (part: string) => boolean): Check =>
  (part) =>
    holds(part) ? undefined : fault;

export const shaped = (shape: RegExp, fault: ValueFault = "value"): Check =>
  check(fault, (part) => shape.test(part));

export const atMost = (most: number): Check => check("value", (part) => Number(part) <= most);

export const checked = check("check-digit", endsInCheckDigit);
export const companyPrefix = shaped(/^\d{4}/);
export const notZero = shaped(/[1-9]/);
export const percentEncoded = check("character", (part) => !/%(?![0-9a-f]{2})/i.test(part));

export const dayOrMonth = check("date", (part) => !!gs1Date(part));
export const day = check("date", (part) => !part.endsWith("00") && !!gs1Date(part));
/** Hours, with minutes and seconds if they are there. */
export const clock = shaped(/^([01]\d|2[0-3])([0-5]\d){0,2}$/, "time");
export const sixtieths = shaped(/^[0-5]\d$/, "time");

export const country = check("code", (part) => countryNumbers.has(part));
export const countryOrUnknown = check("code", (part) => part === "999" || countryNumbers.has(part));
export const countryInLetters = check("code", (part) => countryLetters.has(part));
export const currency = check("code", (part) => currencyNumbers.has(part));

export const printedCoupon = check("value", isPrintedCoupon);
export const paperlessCoupon = check("value", isPaperlessCoupon);

export const pieceOfTotal = check("value", (part) => {
  const piece = Number(part.slice(0, 2));
  return piece >= 1 && piece <= Number(part.slice(2));
});

export const placeInSequence = check(
  "value",
  (part) => /^[1-9]\/[1-9]$/.test(part) && part.charAt(0) <= part.charAt(2),
);

export const paddedBase64 = check(
  "character",
  (part) => /^[^=]+={0,2}$/.test(part) && (!part.endsWith("=") || part.length % 3 === 0),
);

export const bankAccount = check("check-digit", (part) => {
  if (!/^[A-Z]{2}\d{2}[A-Z\d]{7,}$/.test(part)) return false;
  let remainder = 0;
  for (const character of part.slice(4) + part.slice(0, 4)) {
    remainder = Number(`${remainder}${parseInt(character, 36)}`) % 97;
  }
  return remainder === 1 && countryLetters.has(part.slice(0, 2));
});

const textAlphabet =
  "!\"%&'()*+,-./0123456789:;<=>?ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz";
const pairAlphabet = "23456789ABCDEFGHJKLMNPQRSTUVWXYZ";
const primes = [
  2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83,
];

/** The two check characters of a model number. */
export const checkedByPair = check("check-digit", (part) => {
  const fromEnd = [...part.slice(0, -2)].reverse();
  const sum = fromEnd.reduce(
    (total, character, index) => total + textAlphabet.indexOf(character) * (primes[index] ?? 0),
    0,
  );
  const rest = sum % 1021;
  return part.endsWith(pairAlphabet.charAt(Math.floor(rest / 32)) + pairAlphabet.charAt(rest % 32));
});
