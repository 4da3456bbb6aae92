import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { isAction } from "@/lib/features/signatures/content";
import type { RequestState } from "@/lib/features/signatures/schemas";
import { QueryView } from "../data/query-view";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Notice } from "../ui/notice";
import { Loading } from "../ui/page";
import { ActionContentView } from "./action-content";
import { RequestBadge } from "./badges";
import { useRequestText } from "./request-text";
import { RunContentView } from "./run-content";
import { SignatureList } from "./signature-list";
import { SigningForm } from "./signing-form";
import { useSheet } from "./use-sheet";
import type { Signed } from "./use-signing";
import { Withdraw } from "./withdraw";

/** The record, the signatures so far and the form for the next. An ended request is read-only. */
export function SigningDialog({
  requestId,
  slot,
  note,
  onSkip,
  onSigned,
  onClose,
}: {
  requestId: string;
  slot?: number;
  /** What became of the request before this one. */
  note?: string;
  onSkip?(): void;
  onSigned(signed: Signed): void;
  onClose(state: RequestState): void;
}): ReactNode {
  const t = useTranslations("signing.sheet");
  const text = useRequestText();
  const { sheet, query } = useSheet(requestId);
  const [signed, setSigned] = useState(note);
  const { request, content } = sheet ?? {};
  const close = (): void => onClose(request?.state ?? "pending");
  const isPending = request?.state === "pending";
  const showsList = !isPending || request.slots.length > 1;

  return (
    <Dialog
      wide
      focusesFirstField={false}
      title={request ? text.title(request) : t("title")}
      description={
        request && (
          <span className="mt-1 flex flex-wrap items-center gap-x-3 gap-y-1">
            <RequestBadge request={request} />
            {text.opening(request)}
          </span>
        )
      }
      onClose={close}
    >
      {signed && <Notice tone="good">{signed}</Notice>}
      {sheet && request && content ? (
        <>
          {isAction(content) ? (
            <ActionContentView action={content} time={request.openedAt} />
          ) : (
            <RunContentView run={content} />
          )}
          {showsList && <SignatureList request={request} />}
          <SigningForm
            sheet={sheet}
            slot={slot}
            onFailed={() => sheet.via === "server" && void query.refetch()}
            onSigned={(result) => {
              setSigned(result.message);
              onSigned(result);
            }}
          />
          <div className="flex flex-wrap justify-end gap-2">
            {isPending && <Withdraw sheet={sheet} onWithdrawn={() => onClose("aborted")} />}
            {onSkip && <Button onClick={onSkip}>{t("skip")}</Button>}
            <Button onClick={close}>{t(isPending ? "later" : "done")}</Button>
          </div>
        </>
      ) : (
        <QueryView query={query}>{() => <Loading />}</QueryView>
      )}
    </Dialog>
  );
}
