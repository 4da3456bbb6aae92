import { limits } from "@/lib/kernel/limits";
import { Decimal, quantitySchema } from "@/lib/kernel/quantity";
import { readOneWay } from "./readings";
import { decimalMarks, type ColumnReader, type DecimalMark } from "./table";

function numberPattern(mark: string, groupMark: string): RegExp {
  const grouped = `[1-9]\\d{0,2}(?:[${groupMark}\\s'’]\\d{3})+`;
  const lakhs = `[1-9]\\d?(?:[${groupMark}]\\d\\d)+[${groupMark}]\\d{3}`;
  const whole = `${grouped}|${lakhs}|\\d*`;
  return new RegExp(`^\\+?(?=[${mark}]?\\d)(${whole})(?:[${mark}](\\d*))?(e[+-]?\\d\\d?)?$`, "i");
}

const patterns = { point: numberPattern(".", ","), comma: numberPattern(",", ".") };
const longestCell = 100;

function readQuantity(cell: string, mark: DecimalMark): string | null {
  const parts = cell.length <= longestCell && patterns[mark].exec(cell);
  if (!parts) return null;
  const [, whole = "", fraction = "", exponent = ""] = parts;
  // Nobody groups the digits before an exponent, so 1.500E+03 is not in doubt.
  if (exponent && /\D/.test(whole)) return null;
  const plain = Decimal(`0${whole.replace(/\D/g, "")}.${fraction}0${exponent}`).toFixed();
  return quantitySchema.safeParse(plain).data ?? null;
}

export const readQuantities: ColumnReader = (cells, context) => {
  const { options, usualDecimal } = context;
  // A comma before three digits is in doubt even where the point is usual.
  const usual = cells.some((cell) => cell.includes(",")) ? undefined : usualDecimal;
  return readOneWay(cells, context, {
    readings: (options.decimal ? [options.decimal] : decimalMarks).map((mark) => ({
      option: `--decimal ${mark}`,
      read: (cell) => readQuantity(cell, mark),
    })),
    usual: usual && `--decimal ${usual}`,
    unreadable: (index) =>
      context.fault(index, "quantity", {
        digits: limits.quantityDigits,
        decimals: limits.quantityDecimals,
      }),
  });
};

const largestWhole = 2 ** 31 - 1;

/** Only a reading that gives a whole number counts, so `1,500` needs no question. */
export const readWholes: ColumnReader = (cells, context) =>
  cells.map((cell, index) => {
    if (cell === "") return null;
    const marks = context.options.decimal ? [context.options.decimal] : decimalMarks;
    const readings = marks.map((mark) => readQuantity(cell, mark));
    const [first = null, second = first] = readings.filter((each) => /^\d+$/.test(each ?? ""));
    if (first === null || Number(first) > largestWhole) context.fault(index, "whole");
    else if (first !== second) {
      const options = { firstOption: "--decimal point", secondOption: "--decimal comma" };
      context.fault(index, "ambiguous", { first, second, ...options });
    }
    return first;
  });

/** A workbook's number, spelled without a decimal mark, so that it means the same under either. */
export function unmarked(number: number): string {
  if (!(number >= 0 && number < 10 ** limits.quantityDigits)) return String(number);
  const exact = Decimal(number.toPrecision(15)).round(limits.quantityDecimals).toFixed();
  if (number > 0 && exact === "0") return String(number);
  const [whole, fraction] = exact.split(".");
  return fraction ? `${whole}${fraction}e-${fraction.length}` : exact;
}
