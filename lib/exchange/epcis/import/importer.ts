import { randomUUID } from "node:crypto";
import type { Outcome } from "@/lib/engine/batch";
import { Problem } from "@/lib/kernel/errors";
import type { Importer, ImportJob, ImportReport } from "../../format";
import { explainTooLarge } from "../../too-large";
import { isEpcis } from "../read/documents";
import { readFiles } from "../read/read-files";
import { importEvents } from "./command";

interface Output {
  events: number;
  withdrawnEvents: number;
  lots: number;
  knownLots: number;
  movedLots: number;
  links: number;
  withdrawnLinks: number;
  shipments: number;
  names: string[];
  notes: {
    code: string;
    file: number | null;
    row: number | null;
    name: string | null;
    identifier: string | null;
    count: number;
  }[];
}

const attempts = 5;

export const epcisImporter: Importer = {
  format: "epcis",
  recognises: isEpcis,
  async run(sources, job) {
    const { events, notes, faults } = await readFiles(sources, job.onProgress);
    const refused = { counts: {}, changes: [], notes: [] };
    if (faults.total > 0) return { ...refused, faults };

    job.onProgress?.({ stage: "saving", done: 0, total: events.length });
    const files = sources.map(({ name }) => name);
    const { output, refusal } = await send({ files, events }, job);
    if (refusal?.code === "forbidden") {
      throw new Problem(refusal.code, refusal.rows[0], { status: 403 });
    }
    if (refusal) {
      const first = refusal.rows.map((values) => ({ key: `errors.${refusal.code}`, values }));
      return { ...refused, faults: { first, total: refusal.total } };
    }
    job.onProgress?.({ stage: "saving", done: events.length, total: events.length });
    const report = reportOf(output as unknown as Output, files, events.length);
    return { ...report, notes: [...notes, ...report.notes], faults };
  },
};

async function send(input: unknown, { plant, actor, dryRun }: ImportJob): Promise<Outcome> {
  for (let attempt = 1; ; attempt++) {
    const command = { id: randomUUID(), type: importEvents.type, input };
    const sent = plant.engine.submit([command], { actor, dryRun, internal: true });
    const [outcome] = (await sent.catch(explainTooLarge)) as [Outcome];
    // A lot received meanwhile took a name that was free. The next attempt sees that lot.
    if (outcome.refusal?.code !== "lot.name-taken" || attempt === attempts) return outcome;
  }
}

function reportOf(output: Output, files: string[], read: number): Omit<ImportReport, "faults"> {
  const known = Math.max(read - output.events - output.withdrawnEvents, 0);
  const count = (added: number, changed: number, unchanged: number) => ({
    added,
    changed,
    unchanged,
  });
  return {
    counts: {
      events: count(output.events, output.withdrawnEvents, known),
      lots: count(output.lots, 0, output.knownLots),
      links: count(output.links, output.withdrawnLinks, 0),
      ...(output.movedLots > 0 && { packedLots: count(0, output.movedLots, 0) }),
      ...(output.shipments > 0 && { shipments: count(output.shipments, 0, 0) }),
    },
    changes: output.names.map((name) => ({ action: "add", name })),
    notes: output.notes.map(({ code, file, row, ...values }) => ({
      key: `epcis.notes.${code}`,
      values,
      file: file === null ? undefined : files[file - 1],
      row: row ?? undefined,
    })),
  };
}
