import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { byExpiry } from "@/lib/features/expiry/replica";
import { lotTable } from "@/lib/features/lots/replica";
import type { Lot } from "@/lib/features/lots/schemas";
import { fold } from "@/lib/kernel/names";
import type { View } from "@/lib/sync/replica";
import { useView } from "../data/tablet";
import { LotList } from "../station/lot-list";
import { Dialog } from "../ui/dialog";
import { Form, TextField } from "../ui/field";
import { Notice } from "../ui/notice";
import { Loading } from "../ui/page";
import { entryOf } from "./find-lots";
import type { Entry } from "./job-draft";
import type { Job } from "./use-job";

const listed = 50;
/** Enough to fill the list after those that do not fit are left out. */
const searched = 1_000;

async function search(view: View, start: string, parentId: string | undefined): Promise<Lot[]> {
  if (parentId) {
    const inside = await view.find(lotTable, "parent", parentId);
    return inside.filter(({ name }) => fold(name).startsWith(start));
  }
  return view.find(lotTable, "name", start, { prefix: true, limit: searched });
}

/** Offers the tablet's lots of any material. A code that is typed in full counts as a scan. */
export function LotSearch({
  job,
  fits,
  parentId,
  onClose,
}: {
  job: Job;
  fits?(lot: Lot): boolean;
  parentId?: string;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("handling.search");
  const [typed, setTyped] = useState("");
  const start = fold(typed.trim());
  const found = useView((view) => search(view, start, parentId), [start, parentId]);
  const entered = new Set([job.subject, ...job.list].map((entry) => entry?.lot?.id));
  const lots = found
    ?.filter((lot) => !entered.has(lot.id) && (fits?.(lot) ?? true))
    .toSorted(byExpiry);
  const isCapped = (lots?.length ?? 0) > listed || found?.length === searched;

  function takeTyped(): void {
    if (start === "") return;
    void job.takeCode(typed);
    onClose();
  }

  function pick(lot: Lot): void {
    job.take(entryOf(lot));
    onClose();
  }

  return (
    <Dialog title={t("title")} wide focusesFirstField={false} onClose={onClose}>
      <Form onSubmit={takeTyped}>
        <TextField label={t("label")} value={typed} onChange={setTyped} data-takes-scans />
      </Form>
      {lots ? <LotList lots={lots.slice(0, listed)} onPick={pick} /> : <Loading />}
      {lots?.length === 0 && <Notice tone="neutral">{t("none")}</Notice>}
      {isCapped && <p className="text-sm text-muted">{t("capped")}</p>}
    </Dialog>
  );
}

/** Asks which lot is meant, when several share a supplier number. */
export function LotChoice({
  entries,
  onPick,
  onClose,
}: {
  entries: Entry[];
  onPick(entry: Entry): void;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("station.picker");
  return (
    <Dialog title={t("several")} wide onClose={onClose}>
      <LotList
        lots={entries.flatMap(({ lot }) => lot ?? [])}
        onPick={(lot) => onPick(entryOf(lot))}
      />
    </Dialog>
  );
}
