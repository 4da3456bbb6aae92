import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { findPredictor } from "@/lib/sync/client/predictions";
import type { OutboxEntry } from "@/lib/sync/client/storage";
import { tablet } from "../data/tablet";
import { useRecord } from "../data/use-record";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Form } from "../ui/field";
import { Notice } from "../ui/notice";
import { editable } from "./work-draft";
import { WorkFields } from "./work-fields";

/** An author's own correction of work in review. It needs no network and no signature. */
export function CorrectDialog({
  entry,
  onClose,
}: {
  entry: OutboxEntry;
  onClose(): void;
}): ReactNode {
  const t = useTranslations();
  const recorder = useRecord();
  const [input, setInput] = useState(() => editable(entry.input));
  const predictor = findPredictor(tablet, entry);

  async function save(): Promise<void> {
    if (predictor && (await recorder.record(predictor, input, { replaces: entry.id }))) onClose();
  }

  return (
    <Dialog
      title={t("review.correct")}
      description={t("review.effects.edit")}
      wide
      focusesFirstField={false}
      onClose={onClose}
    >
      <Form onSubmit={save}>
        {entry.error && <Notice tone="warn">{entry.error.message}</Notice>}
        <WorkFields input={input} onChange={setInput} />
        {recorder.error && <Notice tone="bad">{recorder.error}</Notice>}
        <div className="flex justify-end gap-2">
          <Button onClick={onClose}>{t("ui.cancel")}</Button>
          <Button type="submit" variant="primary" busy={recorder.busy} disabled={!predictor}>
            {t("review.saveCorrection")}
          </Button>
        </div>
      </Form>
    </Dialog>
  );
}
