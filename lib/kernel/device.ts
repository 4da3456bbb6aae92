import { secondMs } from "./dates";
import { limits } from "./limits";

/** A browser that was paired with the plant. A revoked one is still known, but not trusted. */
export interface Device {
  id: string;
  name: string;
  /** The id of the equipment that it is bound to. */
  station: string | null;
  pairedAt: string;
  revoked: boolean;
}

/** Carries the secret that a browser made for itself, and whose hash pairing stores. */
export const deviceHeader = "lotline-device";

/** Letters and digits that are not mistaken for one another. */
export const plainAlphabet = "23456789ABCDEFGHJKMNPQRSTUVWXYZ";
const codeLength = 6;

/** Goes into the names that a tablet makes alone. Pairing refuses a second tablet with the same. */
export function tabletCode(deviceId: string): string {
  const seed = Number.parseInt(deviceId.slice(-12), 16);
  const letter = (_: unknown, place: number) =>
    plainAlphabet[Math.floor(seed / plainAlphabet.length ** place) % plainAlphabet.length];
  return Array.from({ length: codeLength }, letter).join("");
}

export function isClockWrong(errorMs: number): boolean {
  return Math.abs(errorMs) > limits.clockToleranceSeconds * secondMs;
}
