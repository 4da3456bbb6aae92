import { Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { OwnType } from "@/lib/features/labels/schemas";
import { ListTable } from "../transfer/lists/list-export";
import { Button } from "../ui/button";
import { NameButton } from "../ui/name-button";
import { Card, Section } from "../ui/page";
import type { Column } from "../ui/table";
import { TypeDialog } from "./type-dialog";

export function OwnTypes({ types }: { types: OwnType[] }): ReactNode {
  const t = useTranslations("labels.setup");
  const [open, setOpen] = useState<{ type?: OwnType }>();
  const columns: Column<OwnType>[] = [
    {
      header: t("name"),
      cell: (type) => <NameButton onClick={() => setOpen({ type })}>{type.name}</NameButton>,
    },
    { header: t("subject"), cell: ({ subject }) => t(`types.${subject}`) },
    {
      header: t("dataFields"),
      cell: ({ fields }) => fields.map(({ name }) => name).join(", ") || "–",
    },
  ];
  const add = (
    <Button icon={Plus} onClick={() => setOpen({})}>
      {t("newType")}
    </Button>
  );
  return (
    <Section title={t("ownTypes")} actions={add}>
      {types.length === 0 ? (
        <Card className="p-4">{t("noOwnTypes")}</Card>
      ) : (
        <ListTable
          label={t("typeTable")}
          columns={columns}
          rows={types}
          rowKey={({ name }) => name}
        />
      )}
      {open && <TypeDialog {...open} onClose={() => setOpen(undefined)} />}
    </Section>
  );
}
