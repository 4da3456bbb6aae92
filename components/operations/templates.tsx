import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Operation, StepTemplate } from "@/lib/features/operations/replica";
import { outdatedSteps, toOperationInput, withTemplate } from "@/lib/features/operations/templates";
import { useIsOnline } from "../data/tablet";
import { useCommand } from "../data/use-action";
import { useCatalog } from "../plant/catalog";
import { ListTable } from "../transfer/lists/list-export";
import { Button, LinkButton } from "../ui/button";
import { href, TextLink } from "../ui/link";
import { Notice } from "../ui/notice";
import { Section } from "../ui/page";
import type { Column } from "../ui/table";
import { pathFinder } from "./draft";

const addressOf = (template: string): string => href("/plant/operations", { template });

export function Templates(): ReactNode {
  const t = useTranslations("operations.templates");
  const { templates, operations } = useCatalog();
  const current = templates.filter(({ isCurrent }) => isCurrent);
  const columns: Column<StepTemplate>[] = [
    {
      header: t("name"),
      cell: ({ code, name }) => <TextLink href={addressOf(code)}>{name}</TextLink>,
    },
    {
      header: t("copies"),
      cell: ({ code }) =>
        operations
          .filter(({ steps }) => steps.some(({ template }) => template?.code === code))
          .map(({ name }) => name)
          .join(", ") || "–",
    },
    { header: t("version"), cell: ({ version }) => version, numeric: true },
  ];
  const add = (
    <LinkButton icon={Plus} href={addressOf("")}>
      {t("new")}
    </LinkButton>
  );
  return (
    <div className="mt-4">
      <Section title={t("title")} actions={add}>
        {current.length === 0 ? (
          <p className="text-muted">{t("hint")}</p>
        ) : (
          <ListTable
            label={t("list")}
            columns={columns}
            rows={current}
            rowKey={({ code }) => code}
          />
        )}
      </Section>
    </div>
  );
}

/** Offers to update each copy of a template that has since been edited. */
export function OutdatedCopies(): ReactNode {
  const { templates, operations } = useCatalog();
  return templates
    .filter(({ isCurrent }) => isCurrent)
    .flatMap((template) =>
      operations
        .filter((operation) => !operation.disabled && outdatedSteps(operation, template).length > 0)
        .map((operation) => (
          <Offer key={`${template.code}/${operation.code}`} {...{ template, operation }} />
        )),
    );
}

function Offer({
  template,
  operation,
}: {
  template: StepTemplate;
  operation: Operation;
}): ReactNode {
  const t = useTranslations("operations.templates");
  const catalog = useCatalog();
  const isOnline = useIsOnline();
  const command = useCommand();
  function update(): void {
    const updated = withTemplate(operation, template, catalog.templates);
    void command.run("operation.define", toOperationInput(updated, pathFinder(catalog)));
  }
  const button = (
    <Button
      aria-label={t("updateNamed", { name: operation.name })}
      busy={command.busy}
      disabled={!isOnline}
      onClick={update}
    >
      {t("update")}
    </Button>
  );
  return (
    <Notice tone={command.error ? "bad" : "info"} action={button}>
      {t("outdated", { operation: operation.name, template: template.name })} {command.error}
    </Notice>
  );
}
