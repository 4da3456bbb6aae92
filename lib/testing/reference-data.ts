import path from "node:path";

const root = process.env.LOTLINE_REFERENCE_DATA;
if (!root) console.warn("Skipping tests on public data: LOTLINE_REFERENCE_DATA is not set.");

export const hasReferenceData = Boolean(root);

export function referenceFile(...parts) {
  return path.join(root ?? "", ...parts);
}
