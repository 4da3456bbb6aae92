import type { Plant } from "@/lib/engine/plant";
import { secondMs } from "@/lib/kernel/dates";
import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";

const windowSeconds = 60;
const triesByPlant = new WeakMap<Plant, Set<{ at: number }>>();

/**
 * Counts a try before it runs, so that a burst cannot slip through, and forgets it if it succeeds.
 * The count is for the whole plant, since a guesser can change address.
 */
export async function limitingGuesses<Result>(
  plant: Plant,
  attempt: () => Promise<Result>,
): Promise<Result> {
  const now = Date.now();
  const tries = triesByPlant.get(plant) ?? new Set();
  triesByPlant.set(plant, tries);
  for (const each of tries) if (now - each.at > windowSeconds * secondMs) tries.delete(each);
  if (tries.size >= limits.passwordTriesPerMinute) {
    const headers = { "retry-after": String(windowSeconds) };
    throw new Problem("device.too-many-tries", {}, { status: 429, headers });
  }
  const thisTry = { at: now };
  tries.add(thisTry);
  const result = await attempt();
  tries.delete(thisTry);
  return result;
}
