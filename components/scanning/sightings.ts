/** A hand shakes, so a barcode drops out of single frames without having left. */
const awayMs = 2_000;

/** Gives, of the barcodes in each frame, those that have just come into sight. */
export function watchSightings(): (scans: string[], nowMs: number) => string[] {
  const missingSince = new Map<string, number | undefined>();
  return (scans, nowMs) => {
    const fresh = scans.filter((scan) => !missingSince.has(scan));
    for (const [scan, since = nowMs] of missingSince) {
      if (nowMs - since >= awayMs) missingSince.delete(scan);
      else missingSince.set(scan, since);
    }
    for (const scan of scans) missingSince.set(scan, undefined);
    return fresh;
  };
}
