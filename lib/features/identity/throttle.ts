import type { Plant } from "@/lib/engine/plant";
import { minuteMs } from "@/lib/kernel/dates";

interface Minute {
  startedMs: number;
  used: Map<string, number>;
}

const minutes = new WeakMap<Plant, Minute>();

/**
 * Takes one of the turns that `key` has in this minute, and gives the way to hand it back.
 * Undefined if none is left. Each server counts for itself.
 */
export function takeTurn(plant: Plant, key: string, perMinute: number): (() => void) | undefined {
  let minute = minutes.get(plant);
  if (!minute || Math.abs(Date.now() - minute.startedMs) >= minuteMs) {
    minute = { startedMs: Date.now(), used: new Map() };
    minutes.set(plant, minute);
  }
  const { used } = minute;
  const add = (turns: number): void => void used.set(key, (used.get(key) ?? 0) + turns);
  if ((used.get(key) ?? 0) >= perMinute) return undefined;
  add(1);
  return () => add(-1);
}

const queues = new Map<string, Promise<unknown>>();

/** Runs `work` once all earlier work under the same key has ended. */
export function inOrder<Result>(key: string, work: () => Promise<Result>): Promise<Result> {
  const result = (queues.get(key) ?? Promise.resolve()).then(work, work);
  const forget = (): void => void (queues.get(key) === result && queues.delete(key));
  queues.set(key, result);
  result.then(forget, forget);
  return result;
}
