import type { Plant } from "@/lib/engine/plant";
import type { Actor } from "@/lib/kernel/actor";
import type { Device } from "@/lib/kernel/device";
import { refusal, type Refusal } from "@/lib/kernel/errors";
import { storable } from "@/lib/kernel/names";
import { authorshipText } from "../authorship";
import type { SentCommand } from "../protocol";
import type { Gate, Verdict } from "./gate";

/** Where commands come from. */
export interface Origin {
  plantId: string;
  device: Device;
  /** Whoever is logged in on that tablet, whose own commands need no further proof. */
  loggedIn?: Actor;
}

/** Finds each command's author, with the rights that they hold now, and any reason for distrust. */
export async function judgeAuthors(
  plant: Plant,
  gate: Gate,
  origin: Origin,
  commands: readonly SentCommand[],
): Promise<(Verdict & { author: Actor })[]> {
  const { device, loggedIn } = origin;
  const [accounts, verdicts] = await Promise.all([
    gate.findAuthors(plant, [...new Set(commands.map(({ author }) => author.id))]),
    checkProofs(plant, gate, origin, commands),
  ]);

  return commands.map((command) => {
    const account = accounts.get(command.author.id);
    const author = account?.actor ?? stranger(command.author);
    const verdict = verdicts.get(command);
    const distrust = (): Refusal | undefined => {
      if (device.revoked) return refusal("sync.tablet-revoked", { name: device.name });
      if (!account) return refusal("sync.author-unknown", { name: author.name });
      if (!account.active) return refusal("sync.author-inactive", { name: author.name });
      if (verdict || author.id === loggedIn?.id) return verdict?.refusal;
      return refusal("sync.unproven", { name: author.name });
    };
    return { author, refusal: distrust(), flags: verdict?.flags };
  });
}

async function checkProofs(
  plant: Plant,
  gate: Gate,
  { plantId, device }: Origin,
  commands: readonly SentCommand[],
): Promise<Map<SentCommand, Verdict | undefined>> {
  const claims = commands.flatMap((command) => {
    const { author, proof, deviceTime } = command;
    if (!proof) return [];
    const text = authorshipText({ plant: plantId, device: device.id, author: author.id }, command);
    return [{ command, author: author.id, text, proof, deviceTime }];
  });
  const verdicts = claims.length > 0 ? await gate.checkProofs?.(plant, device.id, claims) : [];
  return new Map(claims.map(({ command }, at) => [command, verdicts?.[at]]));
}

/** Stands for an author whose account the server lacks, as after a restore. */
function stranger({ id, name }: SentCommand["author"]): Actor {
  return { id, kind: "person", login: "", name: storable(name), roles: [], rights: [] };
}
