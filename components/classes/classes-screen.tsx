"use client";

import { Boxes } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { classesWithin, type ClassRow } from "@/lib/features/classes/replica";
import { classKinds, type ClassKind } from "@/lib/features/classes/schemas";
import { inTreeOrder, useCatalog } from "../plant/catalog";
import { Indented, ListPage } from "../plant/list-page";
import { RecordList } from "../plant/record-list";
import { useEditing } from "../plant/use-editing";
import { Segmented } from "../ui/segmented";
import { NameButton } from "../ui/name-button";
import { ClassDialog } from "./class-dialog";

export function ClassesScreen(): ReactNode {
  const t = useTranslations("classes");
  const { key, editing, open } = useEditing<ClassRow>();
  const [kind, setKind] = useState<ClassKind>("material");
  return (
    <ListPage texts="classes" onNew={() => open(null)}>
      <Segmented<ClassKind>
        label={t("kind")}
        value={kind}
        choices={classKinds.map((value) => ({ value, label: t(`kinds.${value}`) }))}
        onChange={setKind}
      />
      <Classes key={kind} kind={kind} onOpen={open} />
      {editing && <ClassDialog key={key} kind={kind} editing={editing} />}
    </ListPage>
  );
}

function Classes({ kind, onOpen }: { kind: ClassKind; onOpen(row: ClassRow): void }): ReactNode {
  const t = useTranslations();
  const classes = inTreeOrder(
    useCatalog().classes.filter((each) => each.kind === kind),
    ({ code }) => code,
    ({ parent }) => parent,
  );
  const depths = new Map<string | null, number>([[null, -1]]);
  for (const { code, parent } of classes) depths.set(code, (depths.get(parent) ?? 0) + 1);
  return (
    <RecordList
      kind={`${kind}-class`}
      label={t(`classes.kinds.${kind}`)}
      rows={classes}
      codeOf={({ code }) => code}
      empty={{ icon: Boxes, title: t("classes.none"), hint: t(`classes.noneHints.${kind}`) }}
      columns={[
        {
          header: t("plant.fields.name"),
          cell: (row) => (
            <Indented depth={depths.get(row.code) ?? 0}>
              <NameButton onClick={() => onOpen(row)}>{row.name}</NameButton>
            </Indented>
          ),
        },
        { header: t("plant.fields.code"), cell: ({ code }) => code },
        { header: t("classes.own"), cell: ({ members }) => members.length, numeric: true },
        {
          header: t("classes.inAll"),
          cell: ({ code }) =>
            new Set(classesWithin(classes, code).flatMap(({ members }) => members)).size,
          numeric: true,
        },
      ]}
    />
  );
}
