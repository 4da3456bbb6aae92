import { PenLine } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { LotStep } from "@/lib/features/lot-record/schemas";
import { Paged } from "../data/paging";
import { MarkBadge } from "../trace/mark-badge";
import { ListTable } from "../transfer/lists/list-export";
import { Badge } from "../ui/badge";
import { useFormat } from "../ui/format";
import { href, TextLink } from "../ui/link";
import { Section } from "../ui/page";
import type { Column } from "../ui/table";

export function StepName({ step }: { step: LotStep }): ReactNode {
  const t = useTranslations("trace.kind");
  const name = step.name ?? t(step.kind);
  if (step.kind !== "run") return <span className="font-medium">{name}</span>;
  return (
    <TextLink
      href={href("/run", { id: step.id })}
      className="-my-1.5 inline-flex min-h-12 min-w-12 items-center"
    >
      {name}
    </TextLink>
  );
}

export function LotSteps({ lot }: { lot: string }): ReactNode {
  const t = useTranslations("lotPage.steps");
  const format = useFormat();
  const columns: Column<LotStep>[] = [
    {
      header: t("step"),
      cell: (step) => (
        <span className="flex flex-wrap items-center gap-x-2">
          <StepName step={step} />
          <MarkBadge reversed={step.reversed} />
          {step.correctedFrom !== null && (
            <Badge tone="warn" icon={PenLine}>
              {t("corrected", { quantity: format.quantity(step.correctedFrom, step.unit) })}
            </Badge>
          )}
        </span>
      ),
    },
    { header: t("part"), cell: ({ role }) => t(role) },
    {
      header: t("quantity"),
      numeric: true,
      cell: ({ quantity, unit, reversed }) =>
        reversed ? <del>{format.quantity(quantity, unit)}</del> : format.quantity(quantity, unit),
    },
    { header: t("equipment"), cell: ({ equipment }) => equipment?.split("/").at(-1) },
    { header: t("time"), cell: ({ beganAt }) => beganAt && format.time(beganAt) },
  ];
  return (
    <Section title={t("title")}>
      <Paged<{ steps: LotStep[]; next: string | null }> path="/api/lots/steps" filter={{ lot }}>
        {({ steps }, path) =>
          steps.length === 0 ? (
            <p className="text-muted">{t("none")}</p>
          ) : (
            <ListTable
              label={t("table")}
              columns={columns}
              rows={steps}
              pages={{ path, field: "steps" }}
              rowKey={({ id, role }) => id + role}
            />
          )
        }
      </Paged>
    </Section>
  );
}
