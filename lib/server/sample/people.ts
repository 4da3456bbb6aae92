import type { Plant } from "@/lib/engine/plant";
import { loginState } from "@/lib/features/identity/accounts";
import { activeActor } from "@/lib/features/identity/authenticate";
import { claimantOf } from "@/lib/features/identity/check-password";
import type { Actor } from "@/lib/kernel/actor";

/** One of the sample's made-up people, in whose name its history is written. */
export async function samplePerson(plant: Plant, login: string): Promise<Actor> {
  const found = (await loginState(plant)).isSample && (await claimantOf(plant, login));
  const person = found && (await activeActor(plant, found.id));
  if (!person) throw new Error(`Only the sample plant has a sample ${login}`);
  return person;
}
