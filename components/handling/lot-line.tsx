import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { lotTable } from "@/lib/features/lots/replica";
import type { Lot } from "@/lib/features/lots/schemas";
import { useView } from "../data/tablet";
import { useFormat } from "../ui/format";
import { LotStatusBadge } from "../ui/lot-status";
import type { Entry } from "./job-draft";

/** The entry's lot as it is now, or else as it was when entered. */
export function useLot(entry: Entry | undefined): Lot | undefined {
  const id = entry?.lot?.id;
  const current = useView(async (view) => (id ? view.get(lotTable, id) : undefined), [id]);
  return current && current.id === id ? current : entry?.lot;
}

export function LotLine({ entry }: { entry: Entry }): ReactNode {
  const t = useTranslations("handling");
  const format = useFormat();
  const lot = useLot(entry);
  const facts = lot && [
    lot.isContainer && lot.quantity === "0" ? t("empty") : format.quantity(lot.quantity, lot.unit),
    lot.material,
    lot.parent ? t("inside", { parent: lot.parent }) : lot.location?.split("/").at(-1),
  ];
  return (
    <>
      <div className="min-w-0 flex-1">
        <div className="text-lg leading-tight font-semibold wrap-anywhere">{entry.name}</div>
        {facts && <div className="text-sm text-muted">{facts.filter(Boolean).join(" · ")}</div>}
      </div>
      {lot && lot.status !== "complete" && lot.status !== "active" && (
        <LotStatusBadge status={lot.status} />
      )}
    </>
  );
}
