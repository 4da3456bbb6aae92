import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { WorkMessage } from "@/lib/features/work-messages/schemas";
import { CheckboxField, SelectField, TextAreaField, TextField } from "../ui/field";
import { plainChoices, useChoices } from "../data/use-choices";
import { CommandDialog, FieldGrid, useFields } from "./command-dialog";

const targets = ["material", "order", "step", "lot"] as const;
type Target = (typeof targets)[number];
const switches = ["hold", "record", "active"] as const;

export function targetOf(message: WorkMessage | null): Target {
  return targets.find((target) => message?.[target]) ?? "material";
}

export function MessageDialog({
  message,
  onClose,
}: {
  message: WorkMessage | null;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("workflows.message");
  const picker = { none: useTranslations("ui")("choose"), required: true };
  const materials = useChoices("stockMaterials");
  const orders = useChoices("orders");
  const workflows = useChoices("workflows");
  const [values, field] = useFields({
    code: message?.code ?? "",
    text: message?.text ?? "",
    target: targetOf(message),
    material: message?.material ?? "",
    order: message?.order ?? "",
    workflow: message?.workflow ?? "",
    step: message?.step ?? "",
    lot: message?.lot ?? "",
    mailTo: message?.mailTo.join(", ") ?? "",
  });
  const [flags, setFlags] = useState({
    hold: message?.hold ?? false,
    record: message?.record ?? true,
    active: message?.active ?? true,
  });
  const target = values.target as Target;
  // What it is attached to stays a choice after its order has closed, or its step has gone.
  const including = (names: string[], own?: string | null): string[] => [
    ...new Set(own ? [...names, own] : names),
  ];
  const steps = workflows.find(({ code }) => code === values.workflow)?.steps ?? [];
  const input = {
    code: values.code,
    text: values.text,
    [target]: values[target],
    workflow: target === "step" ? values.workflow : undefined,
    mailTo: values.mailTo.split(/[\s,;]+/).filter(Boolean),
    ...flags,
    version: message?.version ?? 0,
  };
  return (
    <CommandDialog
      title={message?.code ?? t("new")}
      type="message.define"
      input={input}
      onClose={onClose}
    >
      <TextField label={t("code")} {...field("code")} disabled={message !== null} required />
      <TextAreaField label={t("text")} {...field("text")} required />
      <FieldGrid>
        <SelectField
          label={t("attachedTo")}
          choices={targets.map((value) => ({ value, label: t(`targets.${value}`) }))}
          {...field("target")}
        />
        {target === "material" && (
          <SelectField
            label={t("targets.material")}
            {...picker}
            choices={materials}
            {...field("material")}
          />
        )}
        {target === "order" && (
          <SelectField
            label={t("targets.order")}
            {...picker}
            choices={plainChoices(
              including(
                orders.map(({ value }) => value),
                message?.order,
              ),
            )}
            {...field("order")}
          />
        )}
        {target === "lot" && <TextField label={t("targets.lot")} {...field("lot")} required />}
        {target === "step" && (
          <>
            <SelectField
              label={t("workflow")}
              {...picker}
              choices={workflows}
              {...field("workflow")}
            />
            <SelectField
              label={t("targets.step")}
              {...picker}
              choices={plainChoices(
                including(
                  steps.map(({ name }) => name),
                  message?.step,
                ),
              )}
              {...field("step")}
            />
          </>
        )}
      </FieldGrid>
      <TextField label={t("mailTo")} hint={t("mailHint")} inputMode="email" {...field("mailTo")} />
      <div>
        {switches.map((name) => (
          <CheckboxField
            key={name}
            label={t(`switches.${name}`)}
            checked={flags[name]}
            onChange={(isOn) => setFlags({ ...flags, [name]: isOn })}
          />
        ))}
      </div>
    </CommandDialog>
  );
}
