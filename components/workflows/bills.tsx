import { ListTree, Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Bill } from "@/lib/features/orders/schemas";
import { QueryView } from "../data/query-view";
import { useApi } from "../data/use-api";
import { ListTable } from "../transfer/lists/list-export";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { CheckboxField, SelectField, TextField } from "../ui/field";
import { useFormat } from "../ui/format";
import { EmptyState, Section } from "../ui/page";
import type { Column } from "../ui/table";
import { labelOf, useChoices } from "../data/use-choices";
import { CommandDialog, FieldGrid, useFields } from "./command-dialog";
import { ListEditor } from "./list-editor";
import { NameButton } from "../ui/name-button";
import { QuantityField } from "./parts";

export function Bills(): ReactNode {
  const t = useTranslations("workflows.bill");
  const format = useFormat();
  const materials = useChoices("stockMaterials");
  const query = useApi<{ bills: Bill[] }>("/api/bills");
  const [edited, setEdited] = useState<Bill | null>();
  const amount = ({ material, quantity }: Bill["lines"][number]): string => {
    const unit = materials.find(({ value }) => value === material)?.unit;
    return `${format.quantity(quantity, unit)} ${labelOf(materials, material)}`;
  };
  const columns: Column<Bill>[] = [
    {
      header: t("code"),
      cell: (bill) => <NameButton onClick={() => setEdited(bill)}>{bill.code}</NameButton>,
    },
    { header: t("makes"), cell: amount },
    { header: t("needs"), cell: ({ lines }) => lines.map(amount).join(" · ") },
    { header: t("use"), cell: ({ isDefault }) => isDefault && <Badge>{t("default")}</Badge> },
  ];
  return (
    <Section
      title={t("title")}
      actions={
        <Button icon={Plus} onClick={() => setEdited(null)}>
          {t("new")}
        </Button>
      }
    >
      <QueryView query={query}>
        {({ bills }) =>
          bills.length === 0 ? (
            <EmptyState icon={ListTree} title={t("none")}>
              {t("noneHint")}
            </EmptyState>
          ) : (
            <ListTable
              label={t("list")}
              columns={columns}
              rows={bills}
              importable={{ name: "bills", keyOf: ({ code }) => code }}
              rowKey={({ code }) => code}
            />
          )
        }
      </QueryView>
      {edited !== undefined && <BillDialog bill={edited} onClose={() => setEdited(undefined)} />}
    </Section>
  );
}

function BillDialog({ bill, onClose }: { bill: Bill | null; onClose(): void }): ReactNode {
  const t = useTranslations("workflows.bill");
  const none = useTranslations("ui")("choose");
  const materials = useChoices("stockMaterials");
  const blank = (): Bill["lines"][number] => ({ material: "", quantity: "" });
  const [values, field] = useFields({
    code: bill?.code ?? "",
    material: bill?.material ?? "",
    quantity: bill?.quantity ?? "1",
  });
  const [lines, setLines] = useState(bill?.lines ?? [blank()]);
  const [isDefault, setIsDefault] = useState(bill?.isDefault ?? true);
  return (
    <CommandDialog
      title={bill?.code ?? t("new")}
      type="bill.define"
      input={{ ...values, lines, isDefault, version: bill?.version ?? 0 }}
      onClose={onClose}
    >
      <TextField label={t("code")} {...field("code")} disabled={bill !== null} required />
      <FieldGrid>
        <SelectField
          label={t("makes")}
          none={none}
          choices={materials}
          {...field("material")}
          disabled={bill !== null}
          required
        />
        <QuantityField material={values.material} {...field("quantity")} />
      </FieldGrid>
      <CheckboxField label={t("isDefault")} checked={isDefault} onChange={setIsDefault} />
      <ListEditor
        items={lines}
        title={(number) => t("line", { number })}
        addLabel={t("addLine")}
        blank={blank}
        onChange={setLines}
      >
        {(line, change) => (
          <FieldGrid>
            <SelectField
              label={t("material")}
              none={none}
              choices={materials}
              value={line.material}
              onChange={(material) => change({ material })}
              required
            />
            <QuantityField
              material={line.material}
              value={line.quantity}
              onChange={(quantity) => change({ quantity })}
            />
          </FieldGrid>
        )}
      </ListEditor>
    </CommandDialog>
  );
}
