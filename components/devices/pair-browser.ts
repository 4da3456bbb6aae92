import { tabletCode, type Device } from "@/lib/kernel/device";
import { pair } from "@/lib/sync/client/pairing";
import { timeoutMs } from "@/lib/sync/client/transport";
import { api } from "../data/api";
import { exclusively, syncNow, tablet } from "../data/tablet";

/** Pairs this browser through one of the routes under `/api/devices`. */
export async function pairBrowser(
  route: "pair" | "pair-directly" | "pair-sample",
  fields: (code: string) => object = () => ({}),
): Promise<Device | undefined> {
  const pairing = await exclusively(() =>
    pair(tablet.storage, (identity) => {
      const body = { ...identity, ...fields(tabletCode(identity.device)) };
      return api(`/api/devices/${route}`, { body, signal: AbortSignal.timeout(timeoutMs) });
    }),
  );
  if (pairing) syncNow();
  return pairing;
}
