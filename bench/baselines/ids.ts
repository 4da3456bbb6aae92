import { createHash } from "node:crypto";

/** The first 24 digits of the ids that the engine makes for a command. */
export function idPrefix(commandId: string, purpose: string): string {
  const hex = createHash("sha256")
    .update(commandId.replaceAll("-", ""), "hex")
    .update(purpose)
    .digest("hex");
  return `${hex.slice(0, 12)}8${hex.slice(13, 16)}8${hex.slice(17, 24)}`;
}

export function nthId(prefix: string, n: number): string {
  return prefix + n.toString(16).padStart(8, "0");
}
