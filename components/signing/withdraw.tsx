import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { predictAbortRequest } from "@/lib/features/signatures/predict";
import { limits } from "@/lib/kernel/limits";
import { useMay, useUser } from "../data/session";
import { useCommand } from "../data/use-action";
import { useRecord } from "../data/use-record";
import { Button } from "../ui/button";
import { Form, TextField } from "../ui/field";
import { Notice } from "../ui/notice";
import type { Sheet } from "./use-sheet";

/** Lets the person who asked, or a supervisor, end a pending request with a reason. */
export function Withdraw({ sheet, onWithdrawn }: { sheet: Sheet; onWithdrawn(): void }): ReactNode {
  const t = useTranslations("signing.sheet");
  const user = useUser();
  const oversees = useMay("signatures.oversee");
  const command = useCommand();
  const recorder = useRecord();
  const [reason, setReason] = useState<string>();
  const { id, openedById, openedBy } = sheet.request;
  const isOwn = openedById === null ? openedBy === user.name : openedById === user.id;
  if (sheet.via === "nothing" || !(isOwn || oversees)) return null;

  async function withdraw(): Promise<void> {
    const input = { request: id, reason: reason ?? "" };
    const done = await (sheet.via === "server"
      ? command.run(predictAbortRequest.type, input)
      : recorder.record(predictAbortRequest, input));
    if (done) onWithdrawn();
  }

  if (reason === undefined) {
    return (
      <Button variant="quiet" className="mr-auto" onClick={() => setReason("")}>
        {t("withdraw")}
      </Button>
    );
  }
  const error = command.error ?? recorder.error;
  return (
    <Form onSubmit={withdraw} className="w-full">
      <div className="flex flex-wrap items-end gap-2">
        <TextField
          className="flex-1 basis-56"
          label={t("withdrawReason")}
          autoFocus
          required
          maxLength={limits.textLength}
          value={reason}
          onChange={setReason}
        />
        <Button type="submit" variant="danger" busy={command.busy || recorder.busy}>
          {t("withdraw")}
        </Button>
      </div>
      {error && <Notice tone="bad">{error}</Notice>}
    </Form>
  );
}
