import clsx from "clsx";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { LotGroup } from "@/lib/features/genealogy/schemas";
import type { Lot } from "@/lib/features/lots/schemas";
import { Link } from "../ui/link";
import { LotStatusBadge } from "../ui/lot-status";
import { cardClass } from "../ui/page";
import { lotTraceHref } from "./address";

export function LotSummary({ lot }: { lot: Lot }): ReactNode {
  const t = useTranslations("trace");
  const facts = [lot.material, lot.number && t("numbered", { number: lot.number }), lot.supplier];
  return (
    <span className="flex min-h-14 items-center gap-3 px-3 py-2">
      <span className="min-w-0 flex-1 wrap-anywhere">
        <span className="block font-semibold">{lot.name}</span>
        <span className="block text-sm text-muted">{facts.filter(Boolean).join(" · ")}</span>
      </span>
      <LotStatusBadge status={lot.status} />
    </span>
  );
}

export function GroupSummary({ group }: { group: LotGroup }): ReactNode {
  const t = useTranslations("trace.search");
  return (
    <span className="block min-h-14 px-3 py-2 wrap-anywhere">
      <span className="block font-semibold">{group.text}</span>
      <span className="block text-sm text-muted">{t(group.by, { detail: group.detail })}</span>
    </span>
  );
}

/** Lots that each open their own trace. */
export function LotChoices({
  lots,
  hrefOf = lotTraceHref,
}: {
  lots: Lot[];
  hrefOf?(name: string): string;
}): ReactNode {
  return (
    <ul className="grid grid-cols-[repeat(auto-fill,minmax(18rem,1fr))] gap-2">
      {lots.map((lot) => (
        <li key={lot.id}>
          <Link href={hrefOf(lot.name)} className={clsx(cardClass, "block h-full hover:bg-sunken")}>
            <LotSummary lot={lot} />
          </Link>
        </li>
      ))}
    </ul>
  );
}
