const sliceRows = 200;

/** IndexedDB copies rows on the page's thread. Between slices, the page can draw and take a scan. */
export async function inSlices<Row>(
  rows: readonly Row[],
  write: (slice: Row[]) => Promise<unknown>,
): Promise<void> {
  for (let at = 0; at < rows.length; at += sliceRows) await write(rows.slice(at, at + sliceRows));
}
