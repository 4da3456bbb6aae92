export const platforms = ["ipad", "android", "windows"] as const;
export type Platform = (typeof platforms)[number];

/** An iPad calls itself a Macintosh, and a large Android tablet may say only Linux. */
export function guessPlatform(): Platform {
  if (/iPad|iPhone|Macintosh/.test(navigator.userAgent)) return "ipad";
  return navigator.userAgent.includes("Windows") ? "windows" : "android";
}
