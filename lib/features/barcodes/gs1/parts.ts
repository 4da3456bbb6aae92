import type { Check } from "./checks";
import type { ValueFault } from "./reading";

/** A value is one or more parts in a row. Only the last may vary in length. */
export interface Part {
  alphabet: RegExp;
  least: number;
  most: number;
  checks: Check[];
  optional?: boolean;
}

type PartMaker = (length: number, ...checks: Check[]) => Part;

const exactly =
  (alphabet: RegExp): PartMaker =>
  (length, ...checks) => ({ alphabet, least: length, most: length, checks });

const upTo =
  (alphabet: RegExp): PartMaker =>
  (most, ...checks) => ({ alphabet, least: 1, most, checks });

const numerals = /^\d+$/;
const gs1Text = /^[!"%-?A-Z_a-z]+$/;

export const digits = exactly(numerals);
export const digitsUpTo = upTo(numerals);
export const text = exactly(gs1Text);
export const textUpTo = upTo(gs1Text);
export const capitalsUpTo = upTo(/^[#\-/\dA-Z]+$/);
export const base64UpTo = upTo(/^[\w=-]+$/);

export const optional = (part: Part): Part => ({ ...part, optional: true });

export const longestValue = (parts: readonly Part[]): number =>
  parts.reduce((sum, part) => sum + part.most, 0);

export function valueFault(parts: readonly Part[], value: string): ValueFault | undefined {
  if (value.length > longestValue(parts)) return "length";
  let rest = value;
  for (const part of parts) {
    if (part.optional && rest === "") break;
    const piece = rest.slice(0, part.most);
    if (piece.length < part.least) return "length";
    if (!part.alphabet.test(piece)) return "character";
    for (const check of part.checks) {
      const fault = check(piece);
      if (fault) return fault;
    }
    rest = rest.slice(part.most);
  }
  return undefined;
}
