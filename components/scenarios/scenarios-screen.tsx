"use client";

import { PenLine, Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Guard, Scenario, SigningSetUp } from "@/lib/features/signatures/scenario";
import { QueryView } from "../data/query-view";
import { useApi } from "../data/use-api";
import { useEditing } from "../plant/use-editing";
import { ListTable } from "../transfer/lists/list-export";
import { Button } from "../ui/button";
import { NameButton } from "../ui/name-button";
import { EmptyState, Page, Section } from "../ui/page";
import type { Column } from "../ui/table";
import { GuardDialog } from "./guard-dialog";
import { GuardTable } from "./guard-table";
import { ScenarioDialog } from "./scenario-dialog";
import { useSlotsText } from "./use-slots-text";

export function ScenariosScreen(): ReactNode {
  const t = useTranslations("scenarios");
  const query = useApi<SigningSetUp>("/api/scenarios");
  return (
    <Page title={t("title")} subtitle={t("subtitle")} back="/plant">
      <QueryView query={query}>{(setUp) => <SetUp setUp={setUp} />}</QueryView>
    </Page>
  );
}

function SetUp({ setUp }: { setUp: SigningSetUp }): ReactNode {
  const t = useTranslations("scenarios");
  const slotsText = useSlotsText(setUp);
  const { key, editing, open } = useEditing<Scenario>();
  const [guard, setGuard] = useState<Partial<Guard>>();
  const { scenarios } = setUp;
  const columns: Column<Scenario>[] = [
    {
      header: t("name"),
      cell: (row) => <NameButton onClick={() => open(row)}>{row.name}</NameButton>,
    },
    { header: t("signers"), cell: ({ slots }) => slotsText(slots) },
    {
      header: t("terms"),
      cell: ({ mayReject, allowsOffline, limitMinutes }) =>
        [
          t(mayReject ? "canReject" : "approveOnly"),
          !allowsOffline && t("onlineOnly"),
          limitMinutes && t("within", { minutes: limitMinutes }),
        ]
          .filter(Boolean)
          .join(" · "),
    },
  ];

  return (
    <>
      <Section
        title={t("listTitle")}
        actions={
          <Button variant="primary" icon={Plus} onClick={() => open(null)}>
            {t("new")}
          </Button>
        }
      >
        {scenarios.length === 0 ? (
          <EmptyState icon={PenLine} title={t("empty")}>
            {t("emptyHint")}
          </EmptyState>
        ) : (
          <ListTable
            label={t("tableLabel")}
            columns={columns}
            rows={scenarios}
            rowKey={({ code }) => code}
          />
        )}
      </Section>
      <Section
        title={t("guards.heading")}
        actions={
          <Button icon={Plus} disabled={scenarios.length === 0} onClick={() => setGuard({})}>
            {t("guards.new")}
          </Button>
        }
      >
        <GuardTable setUp={setUp} onOpen={setGuard} />
        <p className="text-sm text-muted">{t("guards.elsewhere")}</p>
      </Section>
      {editing && <ScenarioDialog key={key} setUp={setUp} {...editing} />}
      {guard && <GuardDialog guard={guard} setUp={setUp} onClose={() => setGuard(undefined)} />}
    </>
  );
}
