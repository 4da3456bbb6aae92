import type { Outcome } from "@/lib/engine/batch";
import type { Plant } from "@/lib/engine/plant";
import { consoleActor, type Actor } from "@/lib/kernel/actor";
import type { Device } from "@/lib/kernel/device";
import type { Wording } from "@/lib/kernel/messages";
import { protocolVersion, type PushReply, type PushRequest, type SentCommand } from "../protocol";
import { judgeAuthors, type Origin } from "./authors";
import { placeInTime } from "./clock";
import type { Gate } from "./gate";
import { plantIdOf } from "./pull";
import lastCommandTime from "./sql/last-command-time.sql";

export async function push(
  plant: Plant,
  gate: Gate,
  sender: { device: Device; loggedIn: Actor | undefined },
  request: PushRequest,
  wording: Wording,
): Promise<PushReply> {
  const offsetMs = Date.now() - Date.parse(request.sentAt);
  const origin = { ...sender, plantId: await plantIdOf(plant.database) };
  const outcomes = await acceptWork(plant, gate, origin, request.commands, { offsetMs });
  await gate.noteReport(plant, sender.device.id, request, offsetMs);
  const results = outcomes.map(({ id, status, refusal }) => ({
    id,
    status,
    error: refusal && wording.refusal(refusal),
  }));
  return { protocol: protocolVersion, results };
}

/** Work from a tablet has already happened on the floor, so a refusal keeps it for review. */
export async function acceptWork(
  plant: Plant,
  gate: Gate,
  origin: Origin,
  commands: readonly SentCommand[],
  { offsetMs, flags = [] }: { offsetMs: number; flags?: readonly string[] },
): Promise<Outcome[]> {
  const { id, pairedAt } = origin.device;
  const [previous] = await plant.database.rows<{ occurredAt: string }>(lastCommandTime, {
    device: id,
  });
  const times = placeInTime(
    commands.map(({ deviceTime }) => deviceTime),
    {
      offsetMs,
      pairedMs: Date.parse(pairedAt),
      previousMs: previous ? Date.parse(previous.occurredAt) : 0,
      nowMs: Date.now(),
    },
  );
  const judged = await judgeAuthors(plant, gate, origin, commands);
  const submissions = commands.map((command, at) => ({
    ...command,
    author: judged[at]?.author,
    refusal: judged[at]?.refusal,
    occurredAt: times[at]?.occurredAt,
    flags: [...flags, ...(judged[at]?.flags ?? []), ...(times[at]?.isWrong ? ["wrong-clock"] : [])],
  }));
  return plant.engine.submit(submissions, {
    // Each command names its own author, so the batch's sender needs no rights.
    actor: { ...consoleActor, roles: [], rights: [] },
    keepRefused: true,
    device: { id, clockOffsetMs: offsetMs },
  });
}
