import { ScrollText } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Scope, TrailEntry, TrailPage } from "@/lib/features/audit/schemas";
import { Paged } from "../data/paging";
import { OpenButton } from "../logs/open-button";
import { ListExport } from "../transfer/lists/list-export";
import { cardClass, EmptyState } from "../ui/page";
import { useTrailColumns } from "./columns";
import { EntryDialog } from "./entry-dialog";
import { EntryBadges, EntryEffects, WhoAndWhen } from "./entry-view";

/** The entries of a scope, newest first, a page at a time. */
export function Trail({ scope }: { scope: Scope }): ReactNode {
  const t = useTranslations("audit");
  const [opened, setOpened] = useState<number>();
  const columns = useTrailColumns();
  return (
    <>
      <Paged<TrailPage> path="/api/audit/entries" filter={scope}>
        {({ entries }, path) =>
          entries.length > 0 ? (
            <>
              <ListExport
                label={t("title")}
                columns={columns}
                rows={entries}
                pages={{ path, field: "entries" }}
              />
              <ol aria-label={t("title")} className={`${cardClass} @container divide-y`}>
                {entries.map((entry) => (
                  <Entry key={entry.number} entry={entry} onOpen={() => setOpened(entry.number)} />
                ))}
              </ol>
            </>
          ) : (
            <EmptyState icon={ScrollText} title={t("empty")}>
              {t("emptyHint")}
            </EmptyState>
          )
        }
      </Paged>
      {opened && <EntryDialog number={opened} onClose={() => setOpened(undefined)} />}
    </>
  );
}

function Entry({ entry, onOpen }: { entry: TrailEntry; onOpen(): void }): ReactNode {
  const t = useTranslations("audit.entry");
  return (
    <li className="grid gap-x-6 gap-y-2 px-4 pb-3 @2xl:grid-cols-[17rem_minmax(0,1fr)]">
      <div>
        <div className="flex items-center gap-2">
          <OpenButton onClick={onOpen}>{entry.action}</OpenButton>
          <span className="text-sm text-muted tabular-nums">#{entry.number}</span>
        </div>
        <WhoAndWhen entry={entry} />
      </div>
      <div className="flex flex-col gap-1.5 @2xl:pt-3">
        <div className="flex flex-wrap gap-2 empty:hidden">
          <EntryBadges entry={entry} />
        </div>
        <EntryEffects entry={entry} />
        {entry.hasMoreChanges && <p className="text-sm text-muted">{t("more")}</p>}
      </div>
    </li>
  );
}
