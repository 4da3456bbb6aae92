import { CloudOff, Printer } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { predictLog } from "@/lib/features/labels/predict";
import { limits } from "@/lib/kernel/limits";
import { NeedsServer } from "../data/query-view";
import { useIsOnline, useView } from "../data/tablet";
import { useCommand } from "../data/use-action";
import { useRecord } from "../data/use-record";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { CheckboxField, Form, SelectField } from "../ui/field";
import { Notice } from "../ui/notice";
import { Loading } from "../ui/page";
import { useDestination } from "./destination";
import { BrowserPrint, JobProgress } from "./job-progress";
import { LabelPreview } from "./label-picture";
import { planPrint, templatesFor, type PrintPlan, type Subject } from "./print-plan";
import { useLabelData } from "./use-label-data";

export function PrintDialog({
  subject,
  onClose,
}: {
  subject: Subject;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("labels");
  const plan = useView((view) => planPrint(view, subject), [JSON.stringify(subject)]);
  const [result, setResult] = useState<ReactNode>();
  return (
    <Dialog title={t("print", { count: 2 })} focusesFirstField={false} onClose={onClose}>
      {result ?? (plan ? <PrintForm {...{ subject, plan }} onStarted={setResult} /> : <Loading />)}
      {result && (
        <Button variant="primary" size="large" onClick={onClose}>
          {t("done")}
        </Button>
      )}
    </Dialog>
  );
}

function PrintForm({
  subject,
  plan,
  onStarted,
}: {
  subject: Subject;
  plan: PrintPlan;
  onStarted(result: ReactNode): void;
}): ReactNode {
  const t = useTranslations("labels");
  const errorText = useTranslations("errors.label");
  const isOnline = useIsOnline();
  const command = useCommand();
  const recorder = useRecord();
  const [contents, setContents] = useState("contents" in subject && subject.contents);
  const [wanted, setWanted] = useState<string>();

  const templates = templatesFor(contents ? ["lot"] : plan.types, plan.templates);
  const template = templates.find(({ name }) => name === wanted) ?? templates[0];
  const hasServer = isOnline && !plan.isPending;
  const [destination, destinationFields] = useDestination(template, hasServer);
  const data = useLabelData(template?.layout, plan.ownTypes);
  const [hasTried, setHasTried] = useState(false);
  if (!template) return <Notice tone="warn">{t("noTemplate")}</Notice>;

  const { layout } = template;
  const labels = contents
    ? undefined
    : plan.labels?.map((label) =>
        data.typed.length > 0 ? { ...label, values: { ...label.values, data: data.typed } } : label,
      );
  const lacksSscc = layout.type === "pallet" && labels?.some(({ values }) => !values.number);
  const getsSscc = lacksSscc && plan.hasPrefix && hasServer;
  const isDrawnHere =
    labels !== undefined &&
    destination.output === "browser" &&
    labels.length * destination.copies <= limits.labelsPerBrowserPrint &&
    !getsSscc &&
    !data.needsServer;

  async function print(name: string): Promise<void> {
    setHasTried(true);
    if (data.missing) return;
    if (isDrawnHere) {
      const sheets = { layout, labels, copies: destination.copies };
      const isLogged = await recorder.record(predictLog, { template: name, ...sheets });
      if (isLogged) onStarted(<BrowserPrint {...sheets} />);
      return;
    }
    const answer = await command.run("label.print", {
      type: layout.type,
      template: name,
      data: data.typed,
      ...destination,
      ...("lotIds" in subject
        ? { lots: subject.lotIds.map((id) => ({ id })), contents }
        : { locations: labels?.map(({ values }) => values.path) }),
    });
    if (!answer) return;
    const { job } = answer.output as { job: string };
    onStarted(<JobProgress id={job} output={destination.output} />);
  }

  const error = isDrawnHere ? recorder.error : command.error;
  const count = labels && labels.length * destination.copies;
  return (
    <Form onSubmit={() => print(template.name)}>
      {labels?.[0] && <LabelPreview layout={layout} values={labels[0].values} />}
      {plan.hasContainers && (
        <CheckboxField label={t("contents")} checked={contents} onChange={setContents} />
      )}
      <SelectField
        label={t("template")}
        choices={templates.map(({ name, layout: { ownType } }) => ({
          value: name,
          label: ownType ? `${ownType}: ${name}` : name,
        }))}
        value={template.name}
        onChange={setWanted}
      />
      {data.fields}
      {destinationFields}
      {lacksSscc && (
        <Notice tone={getsSscc ? "info" : "warn"}>
          {t(getsSscc ? "getsSscc" : plan.hasPrefix ? "ssccNeedsServer" : "ssccNeedsPrefix")}
        </Notice>
      )}
      {!isDrawnHere && !isOnline && <NeedsServer />}
      {!isDrawnHere && isOnline && plan.isPending && (
        <Notice tone="warn" icon={CloudOff}>
          {t("needsSync")}
        </Notice>
      )}
      {hasTried && data.missing && (
        <Notice tone="bad">{errorText("field-missing", { name: data.missing })}</Notice>
      )}
      {error && <Notice tone="bad">{error}</Notice>}
      <Button
        type="submit"
        variant="primary"
        size="large"
        icon={Printer}
        busy={command.busy || recorder.busy}
        disabled={!isDrawnHere && !hasServer}
      >
        {count ? t("printCount", { count }) : t("printAll")}
      </Button>
    </Form>
  );
}
