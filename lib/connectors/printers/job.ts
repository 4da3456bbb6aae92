import { setImmediate as letOthersRun } from "node:timers/promises";
import type { Plant } from "@/lib/engine/plant";
import type { Job } from "@/lib/features/feature";
import { readLabels } from "@/lib/features/labels/read-labels";
import type { Layout, NumberedLabel, Printer, PrintJob } from "@/lib/features/labels/schemas";
import { secondMs } from "@/lib/kernel/dates";
import { errorText } from "@/lib/kernel/errors";
import { storable } from "@/lib/kernel/names";
import { sendToPrinter } from "./socket";
import claimJobs from "./sql/claim-jobs.sql";
import failAbandoned from "./sql/fail-abandoned.sql";
import noteBatch from "./sql/note-batch.sql";
import { labelAsZpl } from "./zpl";

/** The most that a retry can print a second time. */
const labelsPerBatch = 25;
const printersAtOnce = 8;
const abandonedAfterMinutes = 10;

interface Claimed extends Pick<Printer, "host" | "port" | "dpi" | "disabled"> {
  id: string;
  layout: Layout;
  copies: number;
  next: number;
}

interface Fault {
  fault: PrintJob["fault"];
  detail?: string;
}

/** Each round sends one batch to every printer that has work. */
export const printJob: Job = { name: "labels", everyMs: secondMs / 2, run: sendBatches };

async function sendBatches(plant: Plant): Promise<void> {
  await plant.database.rows(failAbandoned, { minutes: abandonedAfterMinutes });
  const claimed = await plant.database.rows<Claimed>(claimJobs, { limit: printersAtOnce });
  await Promise.all(
    claimed.map(async (job) => {
      const labels = await readLabels(plant.database, job.id, job.next, labelsPerBatch);
      const failure = await send(plant, job, labels);
      await plant.database.rows(noteBatch, {
        id: job.id,
        taken: failure ? 0 : labels.length,
        fault: failure?.fault,
        detail: failure?.detail,
      });
    }),
  );
}

async function send(
  plant: Plant,
  job: Claimed,
  labels: NumberedLabel[],
): Promise<Fault | undefined> {
  if (job.disabled) return { fault: "disabled" };
  let zpl = "";
  try {
    const { arrange } = await import("@/lib/features/labels/drawing/arrange");
    const wording = plant.wording();
    for (const { values } of labels) {
      zpl += labelAsZpl(job.layout, arrange(job.layout, values, wording), job);
      await letOthersRun();
    }
  } catch (error) {
    return { fault: "unprintable", detail: storable(errorText(error)) };
  }
  return sendToPrinter(job, zpl);
}
