import { Decimal, type Quantity } from "./quantity";

/**
 * A value in the dimension's base unit is `(value + offset) × factor ÷ divisor`. The divisor keeps
 * ratios such as Fahrenheit's 5/9 exact.
 */
export interface Unit {
  code: string;
  name: string;
  dimension: string;
  factor: Quantity;
  divisor: Quantity;
  offset: Quantity;
}

/** Rounds once, half to even. Null when the units measure different things. */
export function convert(quantity: Quantity, from: Unit, to: Unit): Quantity | null {
  if (from.dimension !== to.dimension) return null;
  const denominator = Decimal(from.divisor).times(to.factor);
  return Decimal(quantity)
    .plus(from.offset)
    .times(from.factor)
    .times(to.divisor)
    .minus(denominator.times(to.offset))
    .div(denominator)
    .toFixed();
}
