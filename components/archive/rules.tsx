import { Archive, Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import {
  manageArchive,
  type ArchiveOverview,
  type ArchiveRule,
} from "@/lib/features/archive/schemas";
import { QueryView } from "../data/query-view";
import { useMay } from "../data/session";
import { useApi } from "../data/use-api";
import { labelOf, useChoices } from "../data/use-choices";
import { ListTable } from "../transfer/lists/list-export";
import { Button } from "../ui/button";
import { NameButton } from "../ui/name-button";
import { EmptyState } from "../ui/page";
import { RuleDialog } from "./rule-dialog";
import { ScheduleCard } from "./schedule-card";

const newRule: ArchiveRule = {
  name: "",
  kind: "lots",
  days: 730,
  endings: [],
  materials: [],
  version: 0,
};

export function Rules(): ReactNode {
  const t = useTranslations("archive.rules");
  const query = useApi<ArchiveOverview>("/api/archive");
  const mayManage = useMay(manageArchive);
  const [opened, setOpened] = useState<ArchiveRule>();
  const add = mayManage && (
    <Button variant="primary" icon={Plus} onClick={() => setOpened(newRule)}>
      {t("new")}
    </Button>
  );
  return (
    <>
      <QueryView query={query}>
        {({ rules, schedule, nextAt }) =>
          nextAt === null ? (
            <EmptyState icon={Archive} title={t("none")} action={add}>
              {t("noneHint")}
            </EmptyState>
          ) : (
            <>
              <ScheduleCard schedule={schedule} nextAt={nextAt} />
              <RuleTable rules={rules} onOpen={mayManage ? setOpened : undefined} />
              <div>{add}</div>
            </>
          )
        }
      </QueryView>
      {opened && <RuleDialog rule={opened} onClose={() => setOpened(undefined)} />}
    </>
  );
}

function RuleTable({
  rules,
  onOpen,
}: {
  rules: ArchiveRule[];
  onOpen?(rule: ArchiveRule): void;
}): ReactNode {
  const t = useTranslations("archive");
  const materialChoices = useChoices("materials");
  const limitsOf = ({ endings, materials }: ArchiveRule): string[] => [
    ...endings.map((ending) => t(`endings.${ending}`)),
    ...materials.map((code) => labelOf(materialChoices, code)),
  ];
  return (
    <ListTable
      label={t("views.rules")}
      rows={rules}
      rowKey={({ name }) => name}
      columns={[
        {
          header: t("rules.name"),
          cell: (rule) =>
            onOpen ? <NameButton onClick={() => onOpen(rule)}>{rule.name}</NameButton> : rule.name,
        },
        { header: t("rules.kind"), cell: ({ kind }) => t(`kinds.${kind}`) },
        { header: t("rules.after"), cell: ({ days }) => t("rules.dayCount", { days }) },
        { header: t("rules.only"), cell: (rule) => limitsOf(rule).join(", ") || "–" },
      ]}
    />
  );
}
