import { groupSeparator } from "../gs1/reading";
import { lengthOf, markOf, type Rule } from "../schemas";
import { dateFrom, quantityFrom, type Meaning } from "./meaning";

/** What the scan means if the rule's parts account for all of it, each with a value of its type. */
export function matchRule({ name, parts }: Rule, text: string): Meaning | undefined {
  const meaning: Meaning = { source: "rule", name };
  let at = 0;
  for (const [index, part] of parts.entries()) {
    const nextMark = markOf(parts[index + 1]);
    const length = lengthOf(part) ?? (nextMark ? text.indexOf(nextMark, at) : text.length) - at;
    const piece = text.slice(at, at + length);
    at += length;
    if (length < 1 || piece.length < length) return undefined;

    if (part.type === "fixed" || part.type === "separator") {
      if (piece !== markOf(part)) return undefined;
      continue;
    }
    if (part.type === "ignored") continue;
    // Fields of a fixed length are often padded with spaces.
    const value = piece.trim();
    if (value === "" || value.includes(groupSeparator)) return undefined;
    if (part.type === "expiry") {
      meaning.expires = dateFrom(value, part.format);
      if (!meaning.expires) return undefined;
    } else if (part.type === "quantity") {
      const quantity = quantityFrom(value, part.decimals);
      if (!quantity) return undefined;
      meaning.amounts = [{ quantity }];
    } else meaning[part.type] = value;
  }
  return at === text.length ? meaning : undefined;
}
