import { addPicture } from "@/lib/features/instructions/define";
import { signaturesNeeded } from "@/lib/features/signatures/schemas";
import type { ImportJob, ImportReport, Source } from "../format";
import { sendTogether } from "../tables/records/send";
import { asRequest, draftsAmong } from "./drafts";
import type { Plan, PlannedCommand } from "./plan";

/** Sends the plan all or nothing. With a fault already found it only tries, to find the others. */
export async function savePlan(
  job: ImportJob,
  sources: readonly Source[],
  plan: Plan,
): Promise<ImportReport> {
  const files = sources.map(({ name }) => name);
  const { commands } = plan;

  async function send(list: PlannedCommand[], dryRun: boolean, expected?: string): Promise<void> {
    // The row that comes back with a refusal is the command's place in the list.
    const planned = list.map(({ type, input }, row) => ({
      type,
      input,
      internal: type === addPicture.type || undefined,
      at: { file: "", row },
    }));
    const { faults } = await sendTogether({ ...job, dryRun }, files, planned);
    const found = faults.first.filter(({ values }) => values.code !== expected);
    for (const { key, values, row } of found) {
      const command = list[row ?? -1];
      if (command) plan.refused(command, String(values.code), String(values.reason));
      else plan.fault(key.replace("errors.", ""), values, { file: files.join(", ") });
    }
    if (found.length > 0) plan.faults.total += faults.total - faults.first.length;
  }

  const drafts = await draftsAmong(job, commands);
  if (drafts.size > 0 || plan.faults.total > 0) await send(commands, true, signaturesNeeded);
  if (plan.faults.total > 0) return plan.report();

  const sent = commands.flatMap((command) => {
    const draft = drafts.get(command);
    if (!draft) return command;
    const { name, at } = command;
    plan.note("definitions.draft", { name, ...draft }, at);
    return draft.isWaiting ? [] : asRequest(command, draft);
  });
  await send(sent, job.dryRun ?? false);
  return plan.report();
}
