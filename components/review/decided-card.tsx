import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { DecidedItem } from "@/lib/features/review/schemas";
import { SignatureList } from "../signing/signature-list";
import { Badge } from "../ui/badge";
import { useFormat } from "../ui/format";
import { cardClass, Facts } from "../ui/page";
import { Entered, Side, sidesClass, useWorkTitle, WorkFacts } from "./work-summary";

const tones = {
  deviation: "warn",
  applied: "good",
  byItself: "good",
  edited: "info",
  corrected: "info",
  discarded: "bad",
} as const;

export function resolutionOf({ state, isDeviation, decidedBy }: DecidedItem): keyof typeof tones {
  if (state === "discarded") return "discarded";
  if (isDeviation) return "deviation";
  if (state === "replaced") return decidedBy ? "edited" : "corrected";
  return decidedBy ? "applied" : "byItself";
}

export function DecidedCard({ item }: { item: DecidedItem }): ReactNode {
  const t = useTranslations("review");
  const format = useFormat();
  const title = useWorkTitle()(item);
  const resolution = resolutionOf(item);
  return (
    <li aria-label={title} className={`${cardClass} flex flex-col gap-3 p-4`}>
      <div className="flex flex-wrap items-center justify-between gap-3">
        <h2 className="text-lg font-semibold wrap-anywhere">{title}</h2>
        <Badge tone={tones[resolution]}>{t(`resolutions.${resolution}`)}</Badge>
      </div>
      <Facts
        facts={[
          [t("resolvedAt"), format.time(item.resolvedAt)],
          [t("decidedBy"), item.decidedBy],
          [t("fields.reason"), item.decisionReason],
          item.overrode.length > 0
            ? [t("overrode"), item.overrode.join(" ")]
            : [t("refusedFor"), item.reason],
        ]}
      />
      <div className={sidesClass}>
        <Side heading={t("recorded")}>
          <Entered work={item} />
          <WorkFacts work={item} />
        </Side>
        {item.replacement && (
          <Side heading={t("replacement")}>
            <WorkFacts work={item.replacement} />
          </Side>
        )}
      </div>
      {item.request && <SignatureList request={item.request} />}
    </li>
  );
}
