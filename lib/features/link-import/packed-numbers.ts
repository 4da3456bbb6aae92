import { limits } from "@/lib/kernel/limits";

/**
 * Long lists of whole numbers as short text. `7*3` is 7, 7, 7, and `2-5` is 2, 3, 4, 5. A command's
 * input is copied several times on its way and stored for good, so its size matters.
 */
export function packNumbers(numbers: ArrayLike<number>): string {
  const pieces: string[] = [];
  let parts: string[] = [];
  for (let start = 0, end = 1; start < numbers.length; start = end++) {
    const first = numbers[start] ?? 0;
    const step = numbers[end] === first ? 0 : 1;
    while (numbers[end] === first + step * (end - start)) end++;
    const count = end - start;
    if (parts.length === partsPerPiece) {
      pieces.push(parts.join(","));
      parts = [];
    }
    parts.push(first + (count === 1 ? "" : step ? `-${first + count - 1}` : `*${count}`));
  }
  return [...pieces, parts.join(",")].join(",");
}

const partsPerPiece = 4_096;

/** Nothing, if it is not such a list or is longer than an import may be. */
export function unpackNumbers(text: string): Int32Array | undefined {
  let length = 0;
  if (!eachPart(text, (_, count) => (length += count)) || length > limits.importRows) {
    return undefined;
  }
  const numbers = new Int32Array(length);
  let at = 0;
  eachPart(text, (first, count, step) => {
    for (let n = 0; n < count; n++) numbers[at++] = first + step * n;
  });
  return numbers;
}

function eachPart(
  text: string,
  visit: (first: number, count: number, step: number) => void,
): boolean {
  const part = /(\d{1,9})(?:([*-])(\d{1,9}))?(?:,(?!$)|$)/y;
  do {
    const found = part.exec(text);
    if (!found) return false;
    const [first, other] = [Number(found[1]), Number(found[3] ?? 1)];
    const count = found[2] === "-" ? other - first + 1 : other;
    if (count < 1) return false;
    visit(first, count, found[2] === "-" ? 1 : 0);
  } while (part.lastIndex < text.length);
  return true;
}
