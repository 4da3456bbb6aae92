import { may } from "@/lib/kernel/actor";
import { Problem } from "@/lib/kernel/errors";
import type { ImportJob, ImportReport, Source } from "../format";
import { tableKinds } from "./catalogue";
import { Findings } from "./findings";
import { handlers } from "./kinds/handlers";
import { readTables } from "./read-tables";
import { Planning } from "./records/planning";
import { sendTogether } from "./records/send";

/** The files may be of several kinds. They are imported together or not at all. */
export async function importTables(
  sources: readonly Source[],
  job: ImportJob,
): Promise<ImportReport> {
  const findings = new Findings();
  const planning = await plan(sources, job, findings);
  const { steps, counts, changes } = planning;

  job.onProgress?.({ stage: "saving", done: 0, total: steps.length });
  // After a fault the other rows are still tried, so that one attempt shows all that is wrong.
  const sender = { ...job, dryRun: job.dryRun || findings.hasFaults };
  const files = sources.map(({ name }) => name);
  const { outputs, faults } = await sendTogether(sender, files, steps);
  outputs.forEach((output, index) => steps[index]?.onOutput?.(output));
  findings.add(faults);
  job.onProgress?.({ stage: "saving", done: steps.length, total: steps.length });
  return { counts, changes, notes: findings.notes, faults: findings.faults };
}

async function plan(
  sources: readonly Source[],
  job: ImportJob,
  findings: Findings,
): Promise<Planning> {
  const tables = await readTables(sources, job, findings);
  // The commands check rights too, but a preview alone already shows what is stored.
  const right = tables.map(({ kind }) => kind.right).find((each) => !may(job.actor, each));
  if (right) throw new Problem("forbidden", { right }, { status: 403 });

  const planning = new Planning(job.plant.database, findings);
  if (findings.hasFaults) return planning;
  for (const kind of tableKinds) {
    const ofKind = tables.filter((table) => table.kind === kind);
    if (ofKind.length > 0) await handlers[kind.name].plan(ofKind, planning);
  }
  return planning;
}
