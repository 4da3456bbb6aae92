import { groupSeparator } from "../gs1/reading";
import type { ScanSettings } from "../schemas";

/**
 * A scan without what the scanner adds to it. This is done once, where a scan comes in, because a
 * code may itself begin with the prefix.
 */
export function unwrap(scan: string, { prefix, suffix, separator }: ScanSettings): string {
  let text = scan.startsWith(prefix) ? scan.slice(prefix.length) : scan;
  if (suffix !== "" && text.endsWith(suffix)) text = text.slice(0, -suffix.length);
  return text
    .replace(/\r?\n$/, "")
    .replace(/\r$/, "")
    .replaceAll(separator, groupSeparator);
}
