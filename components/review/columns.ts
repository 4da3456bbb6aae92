import { useTranslations } from "use-intl";
import type { DecidedItem, OpenItem, ReviewItem } from "@/lib/features/review/schemas";
import { useFormat } from "../ui/format";
import type { Column } from "../ui/table";
import { resolutionOf } from "./decided-card";
import { useWorkTitle } from "./work-summary";

/** For the export of each list. */
export function useReviewColumns(): { open: Column<OpenItem>[]; decided: Column<DecidedItem>[] } {
  const t = useTranslations("review");
  const heading = useTranslations("transfer.columns");
  const format = useFormat();
  const open: Column<ReviewItem>[] = [
    { header: heading("what"), cell: useWorkTitle() },
    { header: heading("when"), cell: ({ occurredAt }) => format.time(occurredAt) },
    { header: heading("who"), cell: ({ author }) => author },
    { header: heading("tablet"), cell: ({ tablet }) => tablet },
    { header: t("refusedFor"), cell: ({ reason }) => reason },
  ];
  const decided: Column<DecidedItem>[] = [
    ...open,
    { header: heading("outcome"), cell: (item) => t(`resolutions.${resolutionOf(item)}`) },
    { header: t("resolvedAt"), cell: ({ resolvedAt }) => format.time(resolvedAt) },
    { header: t("decidedBy"), cell: ({ decidedBy }) => decidedBy },
    { header: heading("reason"), cell: ({ decisionReason }) => decisionReason },
  ];
  return { open, decided };
}
