import { unwrap } from "@/lib/features/barcodes/decoding/unwrap";
import { groupSeparator } from "@/lib/features/barcodes/gs1/reading";
import type { ScanSettings } from "@/lib/features/barcodes/schemas";
import { limits } from "@/lib/kernel/limits";
import type { Readings } from "./keys";

/** Keys that came with no pause between them. */
export interface Burst extends Readings {
  keys: number;
  firstAt: number;
  lastAt: number;
}

const shortestInField = 3;
/** Enough past the limit that an overlong scan is still too long once unwrapped. */
const longestKept = limits.scanLength * 2;

export function withKey(burst: Burst | undefined, key: Readings, at: number): Burst {
  const { typed = "", us = "", keys = 0, firstAt = at } = burst ?? {};
  return {
    typed: (typed + key.typed).slice(-longestKept),
    us: (us + key.us).slice(-longestKept),
    keys: keys + 1,
    firstAt,
    lastAt: at,
  };
}

/** Other control keys, such as Ctrl+C or Tab, stay the browser's. */
export function belongsInScan(character: string, settings: ScanSettings): boolean {
  const { prefix, suffix, separator } = settings;
  return (
    !/^\p{Cc}$/u.test(character) ||
    `${prefix}${suffix}${separator}${groupSeparator}`.includes(character)
  );
}

export const hasEnded = ({ typed, us }: Burst, { suffix }: ScanSettings): boolean =>
  suffix !== "" && (typed.endsWith(suffix) || us.endsWith(suffix));

/**
 * What a finished burst says: nothing if it was a person's typing, and two texts if that depends on
 * the layout that the scanner is set to.
 */
export function textsOf(burst: Burst, settings: ScanSettings, isInField: boolean): string[] {
  const { prefix, suffix, keyboard, pauseMs } = settings;
  const readings = { ask: [burst.us, burst.typed], us: [burst.us], tablet: [burst.typed] }[
    keyboard
  ];
  const texts = readings
    .filter((text) => text.includes(prefix) && text.endsWith(suffix))
    .map((text) => unwrap(text.slice(text.indexOf(prefix)), settings));
  const [first] = texts;
  if (!first) return [];
  if (prefix === "") {
    const isShort = first.length < shortestInField;
    // With nothing to mark a scan, only its speed tells it from typing.
    const isSlow = burst.lastAt - burst.firstAt > ((burst.keys - 1) * pauseMs) / 3;
    if (suffix === "" ? isShort || isSlow : isShort && isInField) return [];
  }
  return [...new Set(texts)];
}
