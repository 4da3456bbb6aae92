import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Warning } from "@/lib/features/genealogy/schemas";
import { useMay } from "../data/session";
import { Button, LinkButton } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { useFormat } from "../ui/format";
import { Notice } from "../ui/notice";

/** What a trace or a recall cannot know. */
export function TraceWarnings({ warnings }: { warnings: Warning[] }): ReactNode {
  return warnings.map((warning) => <WarningNotice key={warning.code} warning={warning} />);
}

function WarningNotice({ warning }: { warning: Warning }): ReactNode {
  const t = useTranslations("trace.warnings");
  const format = useFormat();
  const mayReview = useMay("review.read");
  const [isListed, setIsListed] = useState(false);
  const { code, message, values, lots = [], tablets } = warning;
  const lines =
    tablets?.map(({ name, unsent, contactAt }) =>
      t("tablet", { name, unsent, time: format.time(contactAt) }),
    ) ?? lots;
  const unlisted = Number(values.count) - lines.length;

  const actions = (
    <div className="flex flex-wrap justify-end gap-2">
      {(tablets || Number(values.more) > 0) && (
        <Button onClick={() => setIsListed(true)}>{t("list")}</Button>
      )}
      {code.startsWith("review.") && mayReview && (
        <LinkButton href="/review">{t("review")}</LinkButton>
      )}
    </div>
  );
  return (
    <>
      <Notice tone="warn" className="text-sm" action={actions}>
        {message}
      </Notice>
      {isListed && (
        <Dialog title={t("title")} description={message} onClose={() => setIsListed(false)}>
          <ul tabIndex={0} className="max-h-96 overflow-y-auto wrap-anywhere">
            {lines.map((line, index) => (
              <li key={index}>{line}</li>
            ))}
            {unlisted > 0 && <li className="text-muted">{t("more", { count: unlisted })}</li>}
          </ul>
        </Dialog>
      )}
    </>
  );
}
