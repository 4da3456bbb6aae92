import type { Plant } from "@/lib/engine/plant";
import { apply } from "@/lib/engine/results";
import { callerAddress } from "@/lib/http/outside";
import type { Actor } from "@/lib/kernel/actor";
import type { Device } from "@/lib/kernel/device";
import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import { systemActor } from "../alerts/system-actor";
import type { FailureCause, Purpose } from "./schemas";
import { takeTurn } from "./throttle";

/** Where and why a password is tried. */
export interface Attempt {
  purpose: Purpose;
  from?: Request;
  /** The id of the paired tablet. */
  device?: string;
  /** Who is logged in there. */
  holder?: Actor;
  /** The signature request. */
  request?: string;
}

/** The attempt that a call to a route makes. */
export function attemptAt(
  { request, device }: { request: Request; device?: Device },
  purpose: Purpose,
): Attempt & { from: Request } {
  return { purpose, from: request, device: device?.id };
}

function addressOf({ from }: Attempt): string | undefined {
  return (from && callerAddress(from)) || undefined;
}

/** Limits the tries from one place. Only a try that fails uses up its turn. */
export async function limited<Result>(
  plant: Plant,
  attempt: Attempt,
  work: () => Promise<Result>,
): Promise<Result> {
  const source = attempt.device ?? attempt.holder?.id ?? addressOf(attempt);
  const handBack = takeTurn(plant, `password ${source}`, limits.passwordTriesPerMinute);
  if (!handBack) {
    if (takeTurn(plant, `flood ${source}`, 1)) await recordFailure(plant, attempt, "too-many");
    throw new Problem("login.too-many", {}, { status: 429, headers: { "retry-after": "60" } });
  }
  const result = await work();
  handBack();
  return result;
}

/** An ID that belongs to nobody is left out, since it may be a password in the wrong field. */
export async function recordFailure(
  plant: Plant,
  attempt: Attempt,
  cause: FailureCause,
  claimed?: { id: string; login: string },
): Promise<void> {
  const { purpose, device, request, holder = systemActor } = attempt;
  const input = {
    account: claimed?.id,
    login: claimed?.login,
    address: addressOf(attempt),
    purpose,
    cause,
    device,
    request,
  };
  await apply(plant.engine, { type: "login.fail", input }, { actor: holder, internal: true });
}

/** Once a minute for each person and route, so that a page that polls cannot flood the trail. */
export async function recordRefusal(
  plant: Plant,
  actor: Actor,
  input: { right: string; method: string; path: string },
): Promise<void> {
  if (!takeTurn(plant, `refusal ${actor.id} ${input.method} ${input.path}`, 1)) return;
  await apply(plant.engine, { type: "access.refuse", input }, { actor, internal: true });
}
