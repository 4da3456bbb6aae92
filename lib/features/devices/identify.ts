import type { Plant } from "@/lib/engine/plant";
import { deviceHeader, type Device } from "@/lib/kernel/device";
import { hashToken } from "../identity/secrets";
import findByCredential from "./sql/find-by-credential.sql";

/** The paired tablet that sent a request, revoked or not. A desk's browser is none. */
export async function sendingDevice(plant: Plant, request: Request): Promise<Device | undefined> {
  const credential = request.headers.get(deviceHeader);
  return credential === null ? undefined : deviceWithCredential(plant, credential);
}

export async function deviceWithCredential(
  plant: Plant,
  credential: string,
): Promise<Device | undefined> {
  const [device] = await plant.database.rows<Device>(findByCredential, {
    credential_hash: hashToken(credential),
  });
  return device;
}
