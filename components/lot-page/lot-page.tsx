import { ClipboardList, SearchX, Siren, Waypoints } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { directions } from "@/lib/features/genealogy/schemas";
import { lotNamed } from "@/lib/features/lots/predict";
import type { Lot } from "@/lib/features/lots/schemas";
import type { Viewed } from "@/lib/sync/replica";
import { PartsLink } from "../corrections/parts-link";
import { QueryView } from "../data/query-view";
import { useMay } from "../data/session";
import { useView } from "../data/tablet";
import { useApi } from "../data/use-api";
import { PrintLabels } from "../labels/print-labels";
import { LotState } from "../statuses/lot-state";
import { lotTraceHref, named, recallHref } from "../trace/address";
import { LinkButton } from "../ui/button";
import { useFormat } from "../ui/format";
import { href } from "../ui/link";
import { LotStatusBadge, PendingBadge } from "../ui/lot-status";
import { Card, EmptyState, Facts, Loading, Section } from "../ui/page";
import { LotProgress } from "../workflows/lot-progress";
import { JobTiles } from "../handling/job-tiles";
import { LotLink, LotRows } from "../handling/lot-rows";
import { LotRecords } from "./lot-records";

/** One lot: the tablet's row if it has one, since that shows its own unsent work. */
export function LotPage({ name }: { name: string }): ReactNode {
  const t = useTranslations("handling.scan");
  const here = useView(async (view) => (await lotNamed(view, name)) ?? null, [name]);
  const query = useApi<{ lots: Lot[] }>(here === null ? href("/api/lots", { name }) : null);
  if (here === undefined) return <Loading />;
  if (here) return <Found lot={here} />;
  return (
    <QueryView query={query}>
      {({ lots: [lot] }) =>
        lot ? <Found lot={lot} /> : <EmptyState icon={SearchX} title={t("unknown", { name })} />
      }
    </QueryView>
  );
}

function Found({ lot }: { lot: Viewed<Lot> }): ReactNode {
  const t = useTranslations("handling");
  const format = useFormat();
  const status = (
    <span className="flex flex-wrap gap-1">
      <LotStatusBadge status={lot.status} />
      {lot.pending && <PendingBadge />}
    </span>
  );
  return (
    <>
      <Card className="flex flex-col gap-3 p-4">
        <Facts
          facts={[
            [t("field.status"), status],
            [t("field.quantity"), format.quantity(lot.quantity, lot.unit)],
            [
              t("field.secondQuantity"),
              lot.secondQuantity && format.quantity(lot.secondQuantity, lot.secondUnit),
            ],
            [t("field.material"), lot.material],
            [t("field.location"), lot.location?.replaceAll("/", " / ")],
            [t("container"), lot.parent && <LotLink name={lot.parent} />],
            [t("field.level"), lot.level],
            [t("field.supplier"), lot.supplier],
            [t("field.number"), lot.number],
            [t("field.expires"), lot.expires && format.date(lot.expires)],
            [t("field.created"), format.time(lot.createdAt)],
          ]}
        />
        <LotActions lot={lot} />
      </Card>
      <LotProgress lotId={lot.id} />
      <LotState lot={lot} />
      <JobTiles lot={lot} />
      <PartsLink lot={lot} />
      {lot.isContainer && (
        <Section title={t("contents")}>
          <LotRows
            label={t("inventory.table")}
            filter={{ parent: lot.name }}
            empty={t("noContents")}
          />
        </Section>
      )}
      <LotRecords lot={lot} />
    </>
  );
}

function LotActions({ lot: { id, name } }: { lot: Lot }): ReactNode {
  const t = useTranslations();
  const mayTrace = useMay("trace.read");
  const mayRecall = useMay("recall.read");
  return (
    <div className="flex flex-wrap gap-2 empty:hidden">
      {mayTrace &&
        directions.map((direction) => (
          <LinkButton key={direction} icon={Waypoints} href={lotTraceHref(name, direction)}>
            {t(`handling.trace.${direction}`)}
          </LinkButton>
        ))}
      {mayRecall && (
        <>
          <LinkButton icon={Siren} href={recallHref(named(name))}>
            {t("trace.recall")}
          </LinkButton>
          <LinkButton icon={ClipboardList} href={href("/batch-record", { lot: name })}>
            {t("lotPage.batchRecord")}
          </LinkButton>
        </>
      )}
      <PrintLabels lotIds={[id]} />
    </div>
  );
}
