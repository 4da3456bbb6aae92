import { randomInt } from "node:crypto";
import { drawingSVG, qrcode } from "bwip-js/generic";
import type { Plant } from "@/lib/engine/plant";
import { apply } from "@/lib/engine/results";
import type { Actor } from "@/lib/kernel/actor";
import { minuteMs } from "@/lib/kernel/dates";
import { plainAlphabet } from "@/lib/kernel/device";
import { limits } from "@/lib/kernel/limits";
import type { PairingOffer } from "./schemas";

function fourLetters(): string {
  return Array.from({ length: 4 }, () => plainAlphabet[randomInt(plainAlphabet.length)]).join("");
}

/** Only its hash is kept, so this is the one time that the code can be seen. */
export async function offerCode(
  plant: Plant,
  actor: Actor,
  origin: string,
  placement: { name: string; station: string | null },
): Promise<PairingOffer> {
  const halves = [fourLetters(), fourLetters()];
  const offer = { type: "device.offer-pairing", input: { ...placement, code: halves.join("") } };
  await apply(plant.engine, offer, { actor, internal: true });
  const code = halves.join("-");
  const address = `${origin}/pair`;
  // After the #, the code stays out of any proxy's log.
  const qr = qrcode({ bcid: "qrcode", text: `${address}#${code}` }, drawingSVG());
  return { code, address, qr, validMs: limits.pairingMinutes * minuteMs };
}
