import { fingerprintOf } from "@/lib/engine/admit";
import type { Plant } from "@/lib/engine/plant";
import type { Actor } from "@/lib/kernel/actor";
import { refusal, type Refusal } from "@/lib/kernel/errors";
import { judgeAuthors } from "@/lib/sync/server/authors";
import { plantIdOf } from "@/lib/sync/server/pull";
import { deviceGate } from "../devices/gate";
import { checkProofs } from "../keys/check-proofs";
import { isClosed, type Resent } from "./resent";

export interface Judged extends Resent {
  author: Actor;
  /** Why it goes to review without being tried. */
  refusal?: Refusal;
}

const gate = { ...deviceGate, checkProofs };

/** Judges work by the people, tablets and keys that the restored server knows. Keeps its order. */
export async function judgeResent(plant: Plant, work: readonly Resent[]): Promise<Judged[]> {
  const judged = new Map<Resent, Judged>();
  for (const id of new Set(work.map(({ receipt }) => receipt.device))) {
    const unknown = { id, name: "", station: null, pairedAt: "", revoked: true };
    const device = (await gate.findDevice(plant, id)) ?? unknown;
    const origin = { plantId: await plantIdOf(plant.database), device };
    const own = work.filter(({ receipt }) => receipt.device === id);
    const commands = own.map(({ command }) => command);
    const verdicts = await judgeAuthors(plant, gate, origin, commands);
    verdicts.forEach(({ author, refusal: doubt }, at) => {
      const each = own[at] as Resent;
      judged.set(each, { ...each, author, refusal: obstacle(each, doubt) });
    });
  }
  return work.flatMap((each) => judged.get(each) ?? []);
}

function obstacle({ command, receipt }: Resent, doubt: Refusal | undefined): Refusal | undefined {
  if (isClosed(receipt) || receipt.isDoubted) return receipt.refusal;
  const { type, version = 1, input, author } = command;
  const isSame =
    fingerprintOf({ type, version, input }) === receipt.fingerprint && author.id === receipt.author;
  if (!isSame) return refusal("restore.altered");
  // The receipt shows that the server was sure of the author, who was logged in at the time.
  return doubt?.code === "sync.unproven" ? undefined : doubt;
}
