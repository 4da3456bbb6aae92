import type Big from "big.js";
import { limits } from "@/lib/kernel/limits";
import { Decimal, type Quantity } from "@/lib/kernel/quantity";
import type { Value } from "../schemas";

export type FormulaProblem = "formula.missing-input" | "formula.zero-divisor" | "formula.too-large";

/** The bottom is always above zero. */
type Fraction = [top: Big, bottom: Big];

/** Works in fractions and divides once at the end, so that 1 / 3 * 3 is 1. Equals `fn.evaluate`. */
export function evaluate(
  program: readonly string[],
  values: Record<string, Value>,
): { value: Quantity } | { problem: FormulaProblem } {
  const stack: Fraction[] = [];
  const pop = (): Fraction => stack.pop() as Fraction;
  for (const word of program) {
    if (/^[@\d]/.test(word)) {
      const operand = word.startsWith("@") ? values[word.slice(1)] : word;
      if (typeof operand !== "string") return { problem: "formula.missing-input" };
      stack.push([Decimal(operand), Decimal("1")]);
    } else if (word === "abs") {
      const [top, bottom] = pop();
      stack.push([top.abs(), bottom]);
    } else {
      const right = pop();
      if (word === "/" && right[0].eq("0")) return { problem: "formula.zero-divisor" };
      stack.push(combine(word, pop(), right));
    }
  }
  const [top, bottom] = pop();
  const value = top.div(bottom);
  if (value.abs().gte(`1e${limits.quantityDigits}`)) return { problem: "formula.too-large" };
  return { value: value.toFixed() };
}

function combine(operator: string, [a, b]: Fraction, [c, d]: Fraction): Fraction {
  switch (operator) {
    case "+":
      return [a.times(d).plus(c.times(b)), b.times(d)];
    case "-":
      return [a.times(d).minus(c.times(b)), b.times(d)];
    case "*":
      return [a.times(c), b.times(d)];
    case "/":
      return [a.times(d).times(String(c.s)), b.times(c.abs())];
    default:
      return a.times(d).lt(c.times(b)) === (operator === "min") ? [a, b] : [c, d];
  }
}
