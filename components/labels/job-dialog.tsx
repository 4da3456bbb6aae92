import { Printer } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { templateTable } from "@/lib/features/labels/replica";
import type { PrintJob } from "@/lib/features/labels/schemas";
import { NeedsServer, QueryView } from "../data/query-view";
import { useIsOnline, useView } from "../data/tablet";
import { useCommand } from "../data/use-action";
import { useApi } from "../data/use-api";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Form, TextField } from "../ui/field";
import { useFormat } from "../ui/format";
import { Notice } from "../ui/notice";
import { useDestination } from "./destination";
import { JobProgress, type JobAnswer } from "./job-progress";
import { LabelPreview } from "./label-picture";

/** Shows a logged print as it was, and prints it again. */
export function JobDialog({ job, onClose }: { job: PrintJob; onClose(): void }): ReactNode {
  const t = useTranslations("labels");
  const format = useFormat();
  const [result, setResult] = useState<ReactNode>();
  return (
    <Dialog
      title={t("reprint")}
      description={t("printedBy", { who: job.who, time: format.time(job.time) })}
      focusesFirstField={false}
      onClose={onClose}
    >
      {result ?? <ReprintForm job={job} onStarted={setResult} />}
    </Dialog>
  );
}

function ReprintForm({
  job,
  onStarted,
}: {
  job: PrintJob;
  onStarted(result: ReactNode): void;
}): ReactNode {
  const t = useTranslations("labels");
  const isOnline = useIsOnline();
  const command = useCommand();
  const template = useView((view) => view.get(templateTable, job.template), [job.template]);
  const [destination, destinationFields] = useDestination(template, true);
  const [reason, setReason] = useState("");
  const [first, setFirst] = useState(String(job.first));
  const [last, setLast] = useState(String(job.last));
  const shown = Math.min(Math.max(Math.trunc(Number(first)), job.first), job.last);
  const query = useApi<JobAnswer>(`/api/labels/jobs/${job.id}?first=${shown}&limit=1`, {
    live: false,
    keepPrevious: true,
  });

  async function reprint(): Promise<void> {
    const span = { first: Number(first), last: Number(last) };
    const input = { job: job.id, reason, ...span, ...destination };
    const answer = await command.run("label.reprint", input);
    if (!answer) return;
    const { job: id } = answer.output as { job: string };
    onStarted(<JobProgress id={id} output={destination.output} />);
  }

  const range = { type: "number", min: job.first, max: job.last, required: true };
  return (
    <Form onSubmit={reprint}>
      <QueryView query={query}>
        {({ labels: [label] }) =>
          label && <LabelPreview layout={job.layout} values={label.values} />
        }
      </QueryView>
      {job.last > job.first && (
        <div className="grid grid-cols-2 gap-3">
          <TextField label={t("first")} {...range} value={first} onChange={setFirst} />
          <TextField label={t("last")} {...range} value={last} onChange={setLast} />
        </div>
      )}
      <TextField label={t("reason")} required value={reason} onChange={setReason} />
      {destinationFields}
      {!isOnline && <NeedsServer />}
      {command.error && <Notice tone="bad">{command.error}</Notice>}
      <Button
        type="submit"
        variant="primary"
        size="large"
        icon={Printer}
        busy={command.busy}
        disabled={!isOnline}
      >
        {t("reprint")}
      </Button>
    </Form>
  );
}
