import Big from "big.js";
import { z } from "zod";
import { limits } from "./limits";

/** An exact decimal in plain notation. Never a float. */
export type Quantity = string;

/** A constructor of its own, so that its rounding does not leak to other users of big.js. */
export const Decimal = Big();
Decimal.DP = limits.quantityDecimals;
Decimal.RM = Big.roundHalfEven;
Decimal.strict = true;

const { quantityDigits, quantityDecimals } = limits;
const decimal = `\\d{1,${quantityDigits}}(\\.\\d{1,${quantityDecimals}})?`;
const size = `at most ${quantityDigits} digits before the point and ${quantityDecimals} after`;
const expected = `expected a decimal string such as "12.5"`;
const notText = ({ input }: { input?: unknown }): string =>
  input === undefined ? "is required" : expected;

export const quantitySchema = z
  .string({ error: notText })
  .regex(new RegExp(`^${decimal}$`), `${expected}, not negative, with ${size}`);

export const signedDecimalSchema = z
  .string({ error: notText })
  .regex(new RegExp(`^-?${decimal}$`), `${expected}, with ${size}`);

export const positiveQuantitySchema = quantitySchema.regex(/[1-9]/, "must be more than zero");

export function sum(quantities: readonly Quantity[]): Quantity {
  return quantities.reduce((total, next) => total.plus(next), Decimal("0")).toFixed();
}

export function subtract(from: Quantity, amount: Quantity): Quantity {
  return Decimal(from).minus(amount).toFixed();
}

export function compare(a: Quantity, b: Quantity): -1 | 0 | 1 {
  return Decimal(a).cmp(b);
}

export function isZero(quantity: Quantity): boolean {
  return compare(quantity, "0") === 0;
}

/** Without leading or trailing zeros, as the database gives it back. */
export function trimmed(quantity: Quantity): Quantity {
  return Decimal(quantity).toFixed();
}
