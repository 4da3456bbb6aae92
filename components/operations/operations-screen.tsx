"use client";

import { Cog } from "lucide-react";
import { useRouter, useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Operation, Slot } from "@/lib/features/operations/replica";
import { useCatalog, WithCatalog, type Catalog } from "../plant/catalog";
import { ListPage } from "../plant/list-page";
import { RecordList } from "../plant/record-list";
import { href, TextLink } from "../ui/link";
import { OperationPage, TemplatePage } from "./editor-pages";
import { OutdatedCopies, Templates } from "./templates";
import { useStationNames } from "./use-outline";

const addressOf = (code: string): string => href("/plant/operations", { code });

export function OperationsScreen(): ReactNode {
  const router = useRouter();
  const query = useSearchParams();
  const [code, template] = [query.get("code"), query.get("template")];
  if (code === null && template === null) {
    return (
      <ListPage texts="operations" onNew={() => router.push(addressOf(""))}>
        <OutdatedCopies />
        <Operations />
        <Templates />
      </ListPage>
    );
  }
  return (
    <WithCatalog key={query.toString()}>
      {template === null ? (
        <OperationPage code={code ?? ""} from={Number(query.get("from"))} />
      ) : (
        <TemplatePage code={template} />
      )}
    </WithCatalog>
  );
}

function Operations(): ReactNode {
  const t = useTranslations();
  const stationNames = useStationNames();
  const namesOf = ({ slots }: Operation, role: Slot["role"]): string =>
    slots.flatMap((slot) => (slot.role === role ? slot.name : [])).join(", ") || "–";
  return (
    <RecordList<Catalog["operations"][number]>
      kind="operation"
      label={t("operations.title")}
      rows={useCatalog().operations}
      codeOf={({ code }) => code}
      empty={{ icon: Cog, title: t("operations.none"), hint: t("operations.noneHint") }}
      columns={[
        {
          header: t("plant.fields.name"),
          cell: ({ code, name }) => (
            <TextLink href={addressOf(code)} className="flex min-h-12 items-center">
              {name}
            </TextLink>
          ),
          sortBy: ({ name }) => name,
        },
        { header: t("operations.lists.input.title"), cell: (row) => namesOf(row, "input") },
        { header: t("operations.lists.output.title"), cell: (row) => namesOf(row, "output") },
        { header: t("plant.fields.equipment"), cell: stationNames, sortBy: stationNames },
        { header: t("operations.templates.version"), cell: (row) => row.version, numeric: true },
      ]}
    />
  );
}
