import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { SigningSheet } from "@/lib/features/signatures/schemas";
import { QueryView } from "../data/query-view";
import { useApi } from "../data/use-api";
import { Dialog } from "../ui/dialog";
import { Notice } from "../ui/notice";
import { RunContentView } from "./run-content";
import { SignatureList } from "./signature-list";
import { SigningForm } from "./signing-form";

export function SigningDialog({
  requestId,
  onSigned,
  onClose,
}: {
  requestId: string;
  onSigned?(message: string): void;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("signing.sheet");
  // The record must not change under the eyes of someone who is signing it.
  const query = useApi<SigningSheet>(`/api/signature-requests/${requestId}`, { live: false });
  return (
    <Dialog wide title={t("title")} onClose={onClose}>
      <QueryView query={query}>
        {(sheet) => {
          const { state, slots } = sheet.request;
          const slot = state === "pending" && slots.find(({ signature }) => !signature);
          return (
            <>
              <RunContentView run={sheet.content} />
              {slots.some(({ signature }) => signature) && (
                <SignatureList request={sheet.request} />
              )}
              {slot ? (
                <SigningForm
                  sheet={sheet}
                  slot={slot}
                  onFailed={() => void query.refetch()}
                  onSigned={(message) => {
                    onSigned?.(message);
                    onClose();
                  }}
                />
              ) : (
                <Notice tone="info">{t(state === "lapsed" ? "lapsed" : "approved")}</Notice>
              )}
            </>
          );
        }}
      </QueryView>
    </Dialog>
  );
}
