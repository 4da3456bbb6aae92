import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { predictAbort } from "@/lib/features/instructions/predict";
import type { InstructionRecord } from "@/lib/features/instructions/schemas";
import { useRecord } from "../data/use-record";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Form, TextAreaField } from "../ui/field";

export function AbortDialog({
  record: { run, code, version, name },
  onClose,
}: {
  record: InstructionRecord;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("instructions");
  const recorder = useRecord();
  const [reason, setReason] = useState("");
  const input = { run, instruction: code, version, reason };
  return (
    <Dialog title={t("abortNamed", { name })} description={t("abortHint")} onClose={onClose}>
      <Form onSubmit={async () => (await recorder.record(predictAbort, input)) && onClose()}>
        <TextAreaField
          label={t("reason")}
          error={recorder.error}
          value={reason}
          onChange={setReason}
        />
        <Button type="submit" variant="danger" busy={recorder.busy} disabled={!reason.trim()}>
          {t("abort")}
        </Button>
      </Form>
    </Dialog>
  );
}
