import { Problem } from "@/lib/kernel/errors";
import type { Wording } from "@/lib/kernel/messages";
import type { Importer, ImportJob, Remark, Source } from "../format";
import { detectFormat } from "./formats";
import type { ImportResult, WordedRemark } from "./schemas";

/** Files of two formats would be two transactions, and so not all or nothing. */
export async function sharedFormat(sources: readonly Source[]): Promise<Importer> {
  const [first, ...others] = sources;
  if (!first) throw new Problem("transfer.no-file");
  const importer = await detectFormat(first);
  for (const other of others) {
    if ((await detectFormat(other)) === importer) continue;
    throw new Problem("transfer.mixed-formats", { first: first.name, second: other.name });
  }
  return importer;
}

export async function importFiles(
  sources: readonly Source[],
  job: ImportJob,
  wording: Wording,
): Promise<ImportResult> {
  const importer = await sharedFormat(sources);
  const { counts, changes, notes, faults } = await importer.run(sources, { ...job, wording });
  const worded = (remark: Remark): WordedRemark => {
    const { key, values, ...place } = remark;
    return { ...remark, message: wording.text(key, { ...place, ...values }) };
  };
  return {
    format: importer.format,
    saved: !job.dryRun && faults.total === 0,
    counts: Object.entries(counts).map(([records, count]) => {
      const key = `import.records.${records}`;
      return { records, label: wording.has(key) ? wording.text(key) : records, ...count };
    }),
    changes,
    notes: notes.map(worded),
    faults: { first: faults.first.map(worded), total: faults.total },
  };
}

export function faultLines({ faults: { first, total } }: ImportResult, wording: Wording): string[] {
  const count = total - first.length;
  return [
    ...first.map(({ message }) => message),
    ...(count > 0 ? [wording.text("outcome.more", { count })] : []),
  ];
}
