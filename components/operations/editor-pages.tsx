import { History } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { operationKey, operationTable } from "@/lib/features/operations/replica";
import { useView } from "../data/tablet";
import { useCatalog } from "../plant/catalog";
import { revisionsHref } from "../plant/revisions/address";
import type { Editing } from "../plant/use-editing";
import { LinkButton } from "../ui/button";
import { Notice } from "../ui/notice";
import { Loading, Page } from "../ui/page";
import { OperationForm } from "./operation-form";
import { TemplateForm } from "./template-form";

const listPath = "/plant/operations";

/** Holds the record as it was first seen, so that a colleague's save never changes the form. */
function useOpened<Row>(live: Row | undefined): Editing<Row> {
  const router = useRouter();
  const [opened, onLoad] = useState(live);
  if (!opened && live) onLoad(live);
  const leave = (): void => router.push(listPath);
  return { opened: opened ?? null, onLoad, onSaved: leave, onCancel: leave };
}

/** An empty code stands for a new one. `from` is an earlier version to start from. */
export function OperationPage({ code, from }: { code: string; from: number }): ReactNode {
  const t = useTranslations("operations");
  const editing = useOpened(useCatalog().operations.find((each) => each.code === code));
  const { opened } = editing;
  const [firstVersion] = useState(opened?.version);
  const found = useView(
    async (view) => ({ origin: await view.get(operationTable, operationKey(code, from)) }),
    [code, from],
  );
  const origin = opened?.version === firstVersion ? found?.origin : undefined;
  const revisions = opened && (
    <LinkButton icon={History} href={revisionsHref("operation", code)}>
      {t("revisions")}
    </LinkButton>
  );
  const versions = opened && { version: (origin ?? opened).version, next: opened.version + 1 };
  return (
    <Page
      title={opened?.name ?? (code || t("new"))}
      subtitle={versions && t("versionNote", versions)}
      back={listPath}
      actions={revisions}
    >
      {!found && <Loading />}
      {code && !opened ? (
        <Notice tone="bad">{t("missing", { code })}</Notice>
      ) : (
        found && <OperationForm key={opened?.version} {...editing} origin={origin} />
      )}
    </Page>
  );
}

export function TemplatePage({ code }: { code: string }): ReactNode {
  const t = useTranslations("operations");
  const editing = useOpened(
    useCatalog().templates.find((each) => each.code === code && each.isCurrent),
  );
  const { opened } = editing;
  return (
    <Page
      title={opened?.name ?? (code || t("templates.new"))}
      subtitle={t("templates.hint")}
      back={listPath}
    >
      {code && !opened ? (
        <Notice tone="bad">{t("missing", { code })}</Notice>
      ) : (
        <TemplateForm key={opened?.version} {...editing} />
      )}
    </Page>
  );
}
