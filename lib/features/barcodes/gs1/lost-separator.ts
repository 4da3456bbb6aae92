import { readElementString } from "./element-string";
import { identifierAt, needsSeparator } from "./identifiers";
import { groupSeparator, type Gs1Field } from "./reading";

const mostLost = 2;
const mostReadings = 4;
/** Bounds the search. No label whose lot number could hide another field is longer. */
const longestData = 120;

/** Goods labels seldom carry other identifiers, so readings made only of these come first. */
const usual = /^(0[0-2]|1[0-7]|21|3[07]|3[12]\d\d)$/;

const withSeparatorAt = (data: string, at: number): string =>
  data.slice(0, at) + groupSeparator + data.slice(at);

function* mended(data: string, from: number, toMend: number): Generator<Gs1Field[]> {
  for (let at = from; at < data.length; at += 1) {
    if (!identifierAt(data, at)) continue;
    const before = readElementString(data.slice(0, at));
    if (before.fault || !needsSeparator(before.fields.at(-1)?.ai ?? "")) continue;
    const next = withSeparatorAt(data, at);
    const { fields, fault } = readElementString(next);
    if (!fault) yield fields;
    if (toMend > 1) yield* mended(next, at + 2, toMend - 1);
  }
}

/**
 * The other ways to read data that holds no separator, had the scanner dropped one or two. Likelier
 * readings come first.
 */
export function readingsWithLostSeparator(scanned: string): Gs1Field[][] {
  const data = scanned.startsWith(groupSeparator) ? scanned.slice(1) : scanned;
  if (data.includes(groupSeparator) || data.length > longestData) return [];
  const oddness = (fields: Gs1Field[]): number =>
    fields.length + mostLost * fields.filter(({ ai }) => !usual.test(ai)).length;
  return [...mended(data, 1, mostLost)]
    .sort((a, b) => oddness(a) - oddness(b))
    .slice(0, mostReadings);
}
