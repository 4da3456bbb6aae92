import { useLiveQuery } from "dexie-react-hooks";
import { Undo2 } from "lucide-react";
import { useSearchParams } from "next/navigation";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { predictReverse } from "@/lib/features/reversal/predict";
import { limits } from "@/lib/kernel/limits";
import type { CommandResult } from "@/lib/kernel/outcome";
import { useMay } from "../data/session";
import { tablet } from "../data/tablet";
import { useCommand } from "../data/use-action";
import { useRecord } from "../data/use-record";
import { PrintNewLots } from "../labels/print-new-lots";
import { useEntryText } from "../outbox/entry-text";
import { SavedNotice } from "../station/saved-notice";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";
import { showSaved } from "./use-job";
import { Working } from "./working";

/** Confirms the job just saved, and offers to undo it the way it went: outbox or server. */
export function SavedWithUndo({ result }: { result: CommandResult | undefined }): ReactNode {
  return result ? <ServerResult result={result} /> : <OutboxResult />;
}

function OutboxResult(): ReactNode {
  const t = useTranslations("handling.undo");
  const entryText = useEntryText();
  const recorder = useRecord();
  const id = useSearchParams().get("saved") ?? "";
  const entry = useLiveQuery(() => tablet.storage.outbox.get({ id }), [id]);
  if (entry?.id !== id) return null;

  const undo = async (): Promise<void> => {
    const reason = t("reason", { what: entryText(entry) }).slice(0, limits.textLength);
    const reversal = await recorder.record(predictReverse, { command: id, reason });
    if (reversal) showSaved(reversal);
  };
  const canUndo = !entry.error && entry.type !== predictReverse.type;
  return (
    <>
      <WithUndo busy={recorder.busy} error={recorder.error} onUndo={canUndo ? undo : undefined}>
        <SavedNotice />
      </WithUndo>
      {!entry.error && <PrintNewLots made={entry.input} />}
      {entry.state === "unsent" && entry.summary.shows === "later" && (
        <Notice tone="warn">{t("later")}</Notice>
      )}
    </>
  );
}

function ServerResult({ result }: { result: CommandResult }): ReactNode {
  const t = useTranslations("handling.undo");
  const command = useCommand();
  const [reversal, setReversal] = useState<CommandResult>();
  const undo = async (): Promise<void> => {
    const reason = t("reason", { what: result.message });
    setReversal(await command.run(predictReverse.type, { command: result.id, reason }));
  };
  if (command.busy) return <Working />;
  return (
    <>
      <WithUndo error={command.error} onUndo={reversal ? undefined : undo}>
        <Notice tone="good">{(reversal ?? result).message}</Notice>
      </WithUndo>
      {!reversal && <PrintNewLots made={result.output} />}
    </>
  );
}

function WithUndo({
  busy,
  error,
  onUndo,
  children,
}: {
  busy?: boolean;
  error: string | undefined;
  onUndo: (() => unknown) | undefined;
  children: ReactNode;
}): ReactNode {
  const t = useTranslations("handling.undo");
  const mayUndo = useMay(predictReverse.right);
  return (
    <>
      <div className="flex items-center gap-3">
        <div className="min-w-0 flex-1">{children}</div>
        {mayUndo && onUndo && (
          <Button icon={Undo2} busy={busy} onClick={onUndo}>
            {t("action")}
          </Button>
        )}
      </div>
      {error && <Notice tone="bad">{error}</Notice>}
    </>
  );
}
