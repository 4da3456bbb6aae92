import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Lot } from "@/lib/features/lots/schemas";
import type { Viewed } from "@/lib/sync/replica";
import { useFormat } from "../ui/format";
import { PendingBadge } from "../ui/lot-status";

/** Lots to choose one from, each with what tells it from the others. */
export function LotList({
  lots,
  onPick,
}: {
  lots: readonly Viewed<Lot>[];
  onPick(lot: Lot): void;
}): ReactNode {
  const t = useTranslations("station.picker");
  const format = useFormat();
  return (
    <ul className="flex max-h-[55dvh] flex-col gap-2 overflow-y-auto p-1">
      {lots.map((lot) => {
        const details = [
          lot.number && t("number", { number: lot.number }),
          lot.location?.split("/").at(-1),
          lot.expires && t("expires", { date: format.date(lot.expires) }),
        ];
        return (
          <li key={lot.id}>
            <button
              type="button"
              className="flex min-h-16 w-full items-center gap-3 rounded-lg border border-edge px-4 py-2 text-left"
              onClick={() => onPick(lot)}
            >
              <span className="min-w-0 flex-1">
                <span className="block text-lg font-semibold wrap-anywhere">{lot.name}</span>
                <span className="text-sm text-muted">{details.filter(Boolean).join(" · ")}</span>
              </span>
              {lot.pending && <PendingBadge />}
              <span className="text-lg font-medium tabular-nums">
                {format.quantity(lot.quantity, lot.unit)}
              </span>
            </button>
          </li>
        );
      })}
    </ul>
  );
}
