import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { TrailEntry } from "@/lib/features/audit/schemas";
import { QueryView } from "../data/query-view";
import { useApi } from "../data/use-api";
import { DocumentView } from "../logs/document/document-view";
import { Dialog } from "../ui/dialog";
import { Section } from "../ui/page";
import { EntryBadges, EntryEffects, WhoAndWhen } from "./entry-view";

export function EntryDialog({ number, onClose }: { number: number; onClose(): void }): ReactNode {
  const t = useTranslations("audit.entry");
  const query = useApi<TrailEntry>(`/api/audit/entries/${number}`, { live: false });
  return (
    <Dialog wide title={t("title", { number })} onClose={onClose}>
      <QueryView query={query}>
        {(entry) => (
          <div className="flex flex-col gap-4">
            <div className="flex flex-wrap items-center gap-2 text-lg font-semibold">
              {entry.action}
              <EntryBadges entry={entry} />
            </div>
            <WhoAndWhen entry={entry} />
            <EntryEffects entry={entry} />
            {entry.hasMoreChanges && <p className="text-muted">{t("moreInExport")}</p>}
            <Section title={t("sent")}>
              <DocumentView value={entry.input} />
            </Section>
            <p className="text-sm text-muted">
              {entry.seal ? t("sealed", { position: entry.seal.position }) : t("unsealed")}
            </p>
          </div>
        )}
      </QueryView>
    </Dialog>
  );
}
