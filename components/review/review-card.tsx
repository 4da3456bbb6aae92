import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { ReviewItem, WorkLot } from "@/lib/features/review/schemas";
import { useFormat } from "../ui/format";
import { Notice } from "../ui/notice";
import { cardClass, Facts } from "../ui/page";

const lotsShown = 20;

export function ReviewCard({ item }: { item: ReviewItem }): ReactNode {
  const t = useTranslations("review");
  const format = useFormat();
  const workKey = `work.${item.type.replaceAll(".", "-")}`;

  function lots(role: WorkLot["role"]): ReactNode {
    const own = item.lots.filter((lot) => lot.role === role);
    if (own.length === 0) return null;
    return (
      <>
        {own.slice(0, lotsShown).map(({ name, quantity, unit }, index) => (
          <p key={index}>
            {name ?? t("unknownLot")}
            {quantity && <span className="font-normal"> · {format.quantity(quantity, unit)}</span>}
          </p>
        ))}
        {own.length > lotsShown && <p>{t("more", { count: own.length - lotsShown })}</p>}
      </>
    );
  }

  return (
    <li className={`${cardClass} flex flex-col gap-3 p-4`}>
      <div className="wrap-anywhere">
        <h2 className="text-lg font-semibold">{t(t.has(workKey) ? workKey : "otherWork")}</h2>
        <p className="text-muted">
          {t("entered", {
            name: item.author,
            time: format.time(item.occurredAt),
            arrived: format.time(item.recordedAt),
          })}
        </p>
      </div>
      <Facts
        facts={[
          [t("operation"), item.operation],
          [t("equipment"), item.equipment],
          [t("lots"), lots("named")],
          [t("inputs"), lots("input")],
          [t("outputs"), lots("output")],
          [t("customer"), item.customer],
        ]}
      />
      <Notice tone="warn">{item.reason}</Notice>
    </li>
  );
}
