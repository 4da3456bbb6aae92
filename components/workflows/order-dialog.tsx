import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { orderStates, type Bill, type Order } from "@/lib/features/orders/schemas";
import { useApi } from "../data/use-api";
import { SelectField, TextField } from "../ui/field";
import { plainChoices, useChoices } from "../data/use-choices";
import { RecordProperties } from "../properties/record-properties";
import { CommandDialog, FieldGrid, useFields, withoutBlanks } from "./command-dialog";
import { QuantityField } from "./parts";

export function OrderDialog({
  order,
  onClose,
}: {
  order: Order | null;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("workflows.order");
  const none = useTranslations("ui")("choose");
  const materials = useChoices("stockMaterials");
  const workflows = useChoices("workflows");
  const equipment = useChoices("equipment");
  const bills = useApi<{ bills: Bill[] }>("/api/bills").data?.body.bills ?? [];
  const [values, field] = useFields({
    code: order?.code ?? "",
    material: order?.material ?? "",
    quantity: order?.quantity ?? "",
    due: order?.due ?? "",
    workflow: order?.workflow ?? "",
    bill: order?.bill ?? "",
    equipment: order?.equipment ?? "",
    state: order?.state ?? "released",
  });
  const ownBills = bills.filter(({ material }) => material === values.material);
  function chooseMaterial(material: string): void {
    field("material").onChange(material);
    field("bill").onChange("");
  }
  return (
    <CommandDialog
      title={order?.code ?? t("new")}
      type="order.define"
      input={{ ...withoutBlanks(values), version: order?.version ?? 0 }}
      onClose={onClose}
    >
      <FieldGrid>
        <TextField label={t("code")} {...field("code")} disabled={order !== null} required />
        <SelectField
          label={t("state")}
          choices={orderStates.map((value) => ({ value, label: t(`states.${value}`) }))}
          {...field("state")}
        />
        <SelectField
          label={t("material")}
          none={none}
          choices={materials}
          value={values.material}
          onChange={chooseMaterial}
          required
        />
        <QuantityField material={values.material} {...field("quantity")} />
        <TextField label={t("due")} type="date" {...field("due")} />
        <SelectField
          label={t("workflow")}
          none={t("noWorkflow")}
          choices={workflows}
          {...field("workflow")}
        />
        <SelectField
          label={t("bill")}
          none={t("defaultBill")}
          choices={plainChoices(ownBills.map(({ code }) => code))}
          {...field("bill")}
        />
        <SelectField
          label={t("equipment")}
          none={t("anywhere")}
          choices={equipment}
          {...field("equipment")}
        />
      </FieldGrid>
      {order && <RecordProperties kind="order" record={order.code} />}
    </CommandDialog>
  );
}

export function StartLotDialog({
  order: { code, material },
  onClose,
}: {
  order: Order;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("workflows.order");
  const [values, field] = useFields({ name: "", quantity: "" });
  return (
    <CommandDialog
      title={t("startFor", { code })}
      description={t("startHint")}
      type="lot.start"
      input={{ ...values, material, order: code }}
      onClose={onClose}
    >
      <FieldGrid>
        <TextField label={t("lotName")} {...field("name")} required />
        <QuantityField material={material} {...field("quantity")} />
      </FieldGrid>
    </CommandDialog>
  );
}
