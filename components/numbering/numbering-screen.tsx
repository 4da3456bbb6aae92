"use client";

import { Hash, Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { QueryView } from "../data/query-view";
import { useApi } from "../data/use-api";
import { ListTable } from "../transfer/lists/list-export";
import { Button } from "../ui/button";
import { EmptyState, Page, Section } from "../ui/page";
import type { Column } from "../ui/table";
import type { Counter, Overview, Rule } from "./overview";
import { ResetDialog } from "./reset-dialog";
import { RuleDialog } from "./rule-dialog";

export function NumberingScreen(): ReactNode {
  const t = useTranslations("numbering");
  const query = useApi<Overview>("/api/numbering");
  const [editing, setEditing] = useState<{ rule?: Rule }>();
  const [resetting, setResetting] = useState<Counter>();

  const ruleColumns: Column<Rule>[] = [
    { header: t("rule"), sortBy: ({ code }) => code, cell: ({ code }) => code },
    {
      header: t("nextName"),
      cell: ({ example }) => <span className="font-mono font-medium">{example}</span>,
    },
    { header: t("counter"), sortBy: ({ counter }) => counter, cell: ({ counter }) => counter },
    {
      header: t("actions"),
      numeric: true,
      cell: (rule) => (
        <Button
          aria-label={t("editRule", { code: rule.code })}
          onClick={() => setEditing({ rule })}
        >
          {t("edit")}
        </Button>
      ),
    },
  ];
  const counterColumns: Column<Counter>[] = [
    { header: t("counter"), sortBy: ({ code }) => code, cell: ({ code }) => code },
    { header: t("start"), numeric: true, cell: ({ start }) => start },
    { header: t("nextNumber"), numeric: true, cell: ({ next }) => next },
    {
      header: t("actions"),
      numeric: true,
      cell: (counter) => (
        <Button
          aria-label={t("resetCounter", { code: counter.code })}
          onClick={() => setResetting(counter)}
        >
          {t("reset")}
        </Button>
      ),
    },
  ];

  return (
    <Page
      title={t("title")}
      subtitle={t("subtitle")}
      actions={
        <Button variant="primary" icon={Plus} onClick={() => setEditing({})}>
          {t("newRule")}
        </Button>
      }
    >
      <QueryView query={query}>
        {({ rules, counters }) =>
          rules.length === 0 ? (
            <EmptyState icon={Hash} title={t("empty")}>
              {t("emptyHint")}
            </EmptyState>
          ) : (
            <>
              <ListTable
                label={t("rules")}
                columns={ruleColumns}
                rows={rules}
                rowKey={({ code }) => code}
              />
              <Section title={t("counters")}>
                <ListTable
                  label={t("counterValues")}
                  columns={counterColumns}
                  rows={counters}
                  rowKey={({ code }) => code}
                />
              </Section>
            </>
          )
        }
      </QueryView>
      {editing && (
        <RuleDialog
          key={editing.rule?.version}
          rule={editing.rule}
          overview={query.data?.body ?? { rules: [], counters: [] }}
          onReopen={(rule) => setEditing({ rule })}
          onClose={() => setEditing(undefined)}
        />
      )}
      {resetting && <ResetDialog counter={resetting} onClose={() => setResetting(undefined)} />}
    </Page>
  );
}
