import { Check, Paperclip } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { predictConfirm } from "@/lib/features/instructions/predict";
import { entriesOf, itemsOf } from "@/lib/features/instructions/progress";
import type { InstructionRecord, Item } from "@/lib/features/instructions/schemas";
import { runActionKey } from "@/lib/features/signatures/action-key";
import { pendingActions } from "@/lib/features/signatures/replica";
import type { Viewed } from "@/lib/sync/replica";
import { Attachments } from "../attachments/attachments";
import { useView } from "../data/tablet";
import { useRecord } from "../data/use-record";
import { RequestBadge } from "../signing/badges";
import { SignButton } from "../signing/sign-button";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Notice } from "../ui/notice";
import { AbortDialog } from "./abort-dialog";
import { EntryDialog } from "./entry-dialog";
import { InstructionView } from "./instruction-view";

export function StationInstruction({ record }: { record: Viewed<InstructionRecord> }): ReactNode {
  const t = useTranslations("instructions");
  const ui = useTranslations("ui");
  const recorder = useRecord();
  const [opened, setOpened] = useState<number | "abort" | "files">();
  const close = (): void => setOpened(undefined);
  const form = itemsOf(record).find(({ number }) => number === opened);
  const { run, code: instruction, version } = record;
  const waiting = useView(pendingActions, []) ?? [];

  function actionFor({ number: item, fields }: Item): ReactNode {
    const key = runActionKey({ type: predictConfirm.type, input: { run, instruction, item } });
    const request = waiting.find(({ action }) => action && runActionKey(action) === key);
    if (request) {
      return (
        <div className="flex flex-wrap items-center justify-end gap-2">
          <RequestBadge request={request} />
          <SignButton request={request} />
        </div>
      );
    }
    const isDone = entriesOf(record, item).length > 0;
    if (record.aborted || (isDone && fields.length === 0)) return null;
    const action = isDone ? "correct" : fields.length > 0 ? "fillIn" : "acknowledge";
    return (
      <Button
        icon={action === "acknowledge" ? Check : undefined}
        aria-label={t("actionOn", { action: t(action), item })}
        onClick={() =>
          action === "acknowledge"
            ? void recorder.record(predictConfirm, { run, instruction, version, item })
            : setOpened(item)
        }
      >
        {t(action)}
      </Button>
    );
  }

  return (
    <InstructionView record={record} itemAction={actionFor}>
      {recorder.error && <Notice tone="bad">{recorder.error}</Notice>}
      <div className="flex flex-wrap items-center justify-end gap-2">
        {record.pending && <Badge>{ui("pending")}</Badge>}
        <Button variant="quiet" icon={Paperclip} onClick={() => setOpened("files")}>
          {t("files")}
        </Button>
        {!record.aborted && (
          <Button variant="quiet" onClick={() => setOpened("abort")}>
            {t("abort")}
          </Button>
        )}
      </div>
      {form && <EntryDialog key={version} record={record} item={form} onClose={close} />}
      {opened === "abort" && <AbortDialog record={record} onClose={close} />}
      {opened === "files" && (
        <Dialog title={record.name} wide onClose={close}>
          <Attachments kind="instruction" id={instruction} />
        </Dialog>
      )}
    </InstructionView>
  );
}
