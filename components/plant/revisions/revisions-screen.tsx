import { History } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { currentInstructions } from "@/lib/features/instructions/replica";
import type { Bill } from "@/lib/features/orders/schemas";
import { revisedKinds, type RevisedKind, type Revision } from "@/lib/features/revisions/schemas";
import { Paged } from "../../data/paging";
import { useView } from "../../data/tablet";
import { useApi } from "../../data/use-api";
import { ListTable } from "../../transfer/lists/list-export";
import { Badge } from "../../ui/badge";
import { SelectField } from "../../ui/field";
import { useFormat } from "../../ui/format";
import { EmptyState, Page } from "../../ui/page";
import { Segmented } from "../../ui/segmented";
import type { Column } from "../../ui/table";
import { href } from "../../ui/link";
import { plainChoices, useChoices } from "../../data/use-choices";
import { NameButton } from "../../ui/name-button";
import { useCatalog, WithCatalog } from "../catalog";
import { revisionsHref } from "./address";
import { RevisionDialog } from "./revision-dialog";
import type { Revised } from "./revised";

interface Answer {
  revisions: Revision<Revised>[];
  next: string | null;
}

export function RevisionsScreen({
  kind,
  code,
}: {
  kind: RevisedKind;
  code: string | null;
}): ReactNode {
  const t = useTranslations("plant.revisions");
  return (
    <Page title={t("title")} subtitle={t("subtitle")} back="/plant">
      <WithCatalog>
        <RecordPicker kind={kind} code={code} />
        {code ? (
          <Revisions key={`${kind}/${code}`} kind={kind} code={code} />
        ) : (
          <EmptyState icon={History} title={t("noneChosen")} />
        )}
      </WithCatalog>
    </Page>
  );
}

function RecordPicker({ kind, code }: { kind: RevisedKind; code: string | null }): ReactNode {
  const t = useTranslations("plant");
  const router = useRouter();
  const bills = useApi<{ bills: Bill[] }>(kind === "bill" ? "/api/bills" : null).data?.body.bills;
  const instructions = useView(currentInstructions, []) ?? [];
  const choices = {
    operation: useCatalog().operations.map((each) => ({ value: each.code, label: each.name })),
    workflow: useChoices("workflows"),
    instruction: instructions.map((each) => ({ value: each.code, label: each.name })),
    bill: plainChoices((bills ?? []).map((bill) => bill.code)),
  };
  return (
    <div className="flex flex-wrap items-end gap-3">
      <Segmented
        label={t("revisions.of")}
        value={kind}
        choices={revisedKinds.map((value) => ({ value, label: t(`revisions.kinds.${value}`) }))}
        onChange={(next) => router.replace(revisionsHref(next))}
      />
      <SelectField
        label={t(`revisions.kind.${kind}`)}
        className="flex-1 basis-56"
        none={t("choose")}
        choices={choices[kind]}
        value={code ?? ""}
        onChange={(next) => router.replace(revisionsHref(kind, next))}
      />
    </div>
  );
}

function Revisions({ kind, code }: { kind: RevisedKind; code: string }): ReactNode {
  const t = useTranslations("plant.revisions");
  const format = useFormat();
  const path = `/api/revisions/${kind}/${encodeURIComponent(code)}`;
  const current = useApi<Answer>(href(path, { limit: "1" })).data?.body.revisions[0];
  const [viewed, setViewed] = useState<Revision<Revised>>();
  const columns: Column<Revision<Revised>>[] = [
    {
      header: t("revision"),
      cell: (row) => (
        <div className="flex items-center gap-3">
          <NameButton onClick={() => setViewed(row)}>
            {t("version", { version: row.version })}
          </NameButton>
          {row.isCurrent && <Badge tone="good">{t("current")}</Badge>}
        </div>
      ),
    },
    { header: t("who"), cell: ({ who }) => who },
    { header: t("when"), cell: ({ when }) => format.time(when) },
    {
      header: t("copiedFrom"),
      cell: ({ copiedFrom }) => (copiedFrom ? t("origin", copiedFrom) : "–"),
    },
  ];
  return (
    <>
      <Paged<Answer> path={path}>
        {({ revisions }) => (
          <ListTable
            label={t("title")}
            columns={columns}
            rows={revisions}
            pages={{ path, field: "revisions" }}
            rowKey={({ version }) => String(version)}
          />
        )}
      </Paged>
      {viewed && current && (
        <RevisionDialog
          kind={kind}
          record={viewed.record}
          current={current.record}
          onClose={() => setViewed(undefined)}
        />
      )}
    </>
  );
}
