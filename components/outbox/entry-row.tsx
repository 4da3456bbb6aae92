import { Check, CircleAlert, CloudUpload, Hourglass, Pencil, Replace, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { OutboxEntry } from "@/lib/sync/client/storage";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { useFormat } from "../ui/format";
import { useEntryText } from "./entry-text";

const looks = {
  unsent: { tone: "warn", icon: CloudUpload },
  applied: { tone: "good", icon: Check },
  done: { tone: "good", icon: Check },
  "in-review": { tone: "bad", icon: CircleAlert },
  waiting: { tone: "warn", icon: Hourglass },
  replaced: { tone: "neutral", icon: Replace },
  discarded: { tone: "neutral", icon: Trash2 },
  refused: { tone: "bad", icon: CircleAlert },
} as const;

export function EntryRow({
  entry,
  onCorrect,
}: {
  entry: OutboxEntry;
  onCorrect?: () => void;
}): ReactNode {
  const t = useTranslations("outboxScreen");
  const format = useFormat();
  const entryText = useEntryText();
  const { state, error, decision, deviceTime, author, replaces } = entry;
  const facts = [format.time(deviceTime), author.name, replaces && t("isCorrection")];
  const look = looks[state];
  return (
    <article className="flex flex-wrap items-center gap-x-4 gap-y-2 px-4 py-3">
      <div className="min-w-0 flex-1 basis-64 wrap-anywhere">
        <p className="font-medium">{entryText(entry)}</p>
        {error && (
          <p className={look.tone === "bad" ? "font-medium text-bad" : "text-muted"}>
            {state === "waiting" ? t("waitsForReview") : error.message}
          </p>
        )}
        {decision?.by && <p>{t("decided", { who: decision.by, reason: decision.reason ?? "" })}</p>}
        <p className="text-sm text-muted">{facts.filter(Boolean).join(" · ")}</p>
      </div>
      {onCorrect && (
        <Button icon={Pencil} onClick={onCorrect}>
          {t("correct")}
        </Button>
      )}
      <Badge {...look}>{t(`state.${state}`)}</Badge>
    </article>
  );
}
