import type { ComponentProps, ReactNode } from "react";
import { useTranslations } from "use-intl";
import { limits } from "@/lib/kernel/limits";
import type { Quantity } from "@/lib/kernel/quantity";
import { QuantityButton } from "../station/quantity-button";
import { Button } from "../ui/button";
import { FieldError, SelectField, TextField, type Choice } from "../ui/field";
import { Card, Section } from "../ui/page";
import { materialChoice, useLocationChoices, useMaterials } from "../data/use-choices";
import type { Entry } from "./job-draft";
import { useLot } from "./lot-line";
import type { Job } from "./use-job";

interface FieldProps {
  job: Job;
  /** Its label is `handling.field.<field>`. */
  field: string;
  optional?: boolean;
}

interface Bound {
  label: string;
  value: string;
  error: string | undefined;
  onChange(value: string): void;
}

function useBound({ job, field, optional }: FieldProps): Bound {
  const t = useTranslations("handling");
  const label = t(`field.${field}`);
  return {
    label: optional ? t("optional", { label }) : label,
    value: job.fields[field] ?? "",
    error: job.gaps.includes(field) ? t("required") : undefined,
    onChange: (value) => job.set(field, value),
  };
}

export function Details({ title, children }: { title?: string; children: ReactNode }): ReactNode {
  const t = useTranslations("handling");
  return (
    <Section title={title ?? t("details")}>
      <Card className="flex flex-col gap-3 p-3">{children}</Card>
    </Section>
  );
}

export function JobText({
  job,
  field,
  optional,
  ...input
}: FieldProps & Partial<ComponentProps<typeof TextField>>): ReactNode {
  return (
    <TextField maxLength={limits.nameLength} {...useBound({ job, field, optional })} {...input} />
  );
}

/** A field that a label can be scanned into. Enter leaves it, so the next scan is the screen's. */
export function CodeField(props: FieldProps): ReactNode {
  return (
    <JobText
      {...props}
      autoCapitalize="characters"
      data-takes-scans
      onKeyDown={({ key, currentTarget }) => key === "Enter" && currentTarget.blur()}
    />
  );
}

export function JobSelect({ choices, ...props }: FieldProps & { choices: Choice[] }): ReactNode {
  const t = useTranslations("ui");
  return <SelectField {...useBound(props)} choices={choices} none={t("choose")} />;
}

export function LocationField(props: Omit<FieldProps, "field">): ReactNode {
  return <JobSelect {...props} field="location" choices={useLocationChoices()} />;
}

export function MaterialField(props: Omit<FieldProps, "field">): ReactNode {
  const usable = useMaterials().filter(({ disabled, unit }) => !disabled && unit);
  return <JobSelect {...props} field="material" choices={usable.map(materialChoice)} />;
}

export function useMaterialUnit(job: Job): string | undefined {
  return useMaterials().find(({ code }) => code === job.fields.material)?.unit ?? undefined;
}

/** The job's usual reasons are one tap each, for a gloved hand. */
export function ReasonField({ job }: { job: Job }): ReactNode {
  const t = useTranslations(`handling.job.${job.name}.reasons`);
  return (
    <>
      <JobText job={job} field="reason" maxLength={limits.textLength} />
      <div className="flex flex-wrap gap-2">
        {[t("first"), t("second"), t("third")].map((reason) => (
          <Button key={reason} onClick={() => job.set("reason", reason)}>
            {reason}
          </Button>
        ))}
      </div>
    </>
  );
}

export function QuantityField({
  unit,
  all,
  label: ownLabel,
  ...props
}: FieldProps & { unit: string | undefined; all?: Quantity; label?: string }): ReactNode {
  const { label, value, error, onChange } = useBound(props);
  return (
    <div>
      <div className="flex items-center justify-between gap-3">
        <span className="font-medium">{ownLabel ?? label}</span>
        <QuantityButton
          title={ownLabel ?? label}
          unit={unit ?? ""}
          initial={value || null}
          all={all}
          onDone={onChange}
        />
      </div>
      {error && <FieldError>{error}</FieldError>}
    </div>
  );
}

/** The quantity on one row of a list. Without `fallback`, that is all of the row's lot. */
export function RowQuantity({
  job,
  entry,
  unit,
  fallback,
}: {
  job: Job;
  entry: Entry;
  unit?: string | null;
  fallback?: Quantity;
}): ReactNode {
  const lot = useLot(entry);
  const all = lot?.quantity ?? undefined;
  const setQuantity = (quantity: Quantity): void =>
    job.update((draft) => ({
      ...draft,
      list: draft.list.map((each) => (each === entry ? { ...each, quantity } : each)),
    }));
  return (
    <QuantityButton
      title={entry.name}
      unit={unit ?? lot?.unit ?? ""}
      initial={entry.quantity ?? fallback ?? all ?? null}
      all={all}
      onDone={setQuantity}
    />
  );
}
