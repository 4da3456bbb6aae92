import { useTranslations } from "use-intl";
import type { Review, TrailEntry } from "@/lib/features/audit/schemas";
import { useFormat } from "../ui/format";
import type { Column } from "../ui/table";
import { EntryBadges, EntryEffects } from "./entry-view";

/** For the trail's export as a list. */
export function useTrailColumns(): Column<TrailEntry>[] {
  const t = useTranslations("audit.entry");
  const heading = useTranslations("transfer.columns");
  const format = useFormat();
  return [
    { header: heading("number"), numeric: true, cell: ({ number }) => number },
    { header: heading("when"), cell: ({ time }) => format.time(time) },
    { header: heading("who"), cell: ({ who }) => who },
    { header: heading("login"), cell: ({ login }) => login },
    { header: heading("tablet"), cell: ({ device }) => device },
    { header: heading("what"), cell: ({ action }) => action },
    {
      header: heading("note"),
      cell: (entry) => (
        <div className="flex">
          <EntryBadges entry={entry} />
        </div>
      ),
    },
    {
      header: heading("outcome"),
      cell: (entry) => (
        <>
          <EntryEffects entry={entry} />
          {entry.hasMoreChanges && t("more")}
        </>
      ),
    },
  ];
}

export function useReviewColumns(): Column<Review>[] {
  const t = useTranslations("audit.review");
  const heading = useTranslations("transfer.columns");
  return [
    { header: heading("number"), numeric: true, cell: ({ number }) => number },
    { header: heading("what"), cell: ({ scopeText }) => scopeText },
    { header: heading("note"), cell: ({ through }) => t("through", { through }) },
    { header: heading("outcome"), cell: ({ outcome }) => t(outcome) },
    { header: heading("findings"), cell: ({ findings }) => findings },
  ];
}
