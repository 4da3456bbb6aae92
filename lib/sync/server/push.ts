import type { Plant } from "@/lib/engine/plant";
import type { Actor } from "@/lib/kernel/actor";
import { Problem } from "@/lib/kernel/errors";
import type { Wording } from "@/lib/kernel/messages";
import { protocolVersion, type PushReply, type PushRequest } from "../protocol";

/** Work from a tablet has already happened on the floor, so a refusal keeps it for review. */
export async function push(
  plant: Plant,
  actor: Actor,
  request: PushRequest,
  wording: Wording,
): Promise<PushReply> {
  if (request.author !== actor.id) throw new Problem("sync.other-author", {}, { status: 401 });
  const outcomes = await plant.engine.submit(request.commands, {
    actor,
    keepRefused: true,
    device: { id: request.device, clockOffsetMs: Date.now() - Date.parse(request.sentAt) },
  });
  const results = outcomes.map(({ id, status, refusal }) => ({
    id,
    status,
    error: refusal && wording.refusal(refusal),
  }));
  return { protocol: protocolVersion, results };
}
