import { CloudOff } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { Button } from "../ui/button";
import { useFormat } from "../ui/format";
import { Notice } from "../ui/notice";
import { EmptyState, Loading } from "../ui/page";
import { Unreachable } from "./api";
import type { ApiQuery } from "./use-api";
import { useErrorText } from "./wording";

/** The loading, error and offline states of a read, around what it shows once it has an answer. */
export function QueryView<Body>({
  query,
  children,
}: {
  query: ApiQuery<Body>;
  children(body: Body): ReactNode;
}): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const errorText = useErrorText();
  const retry = (
    <Button busy={query.isFetching} onClick={() => void query.refetch()}>
      {t("ui.retry")}
    </Button>
  );

  if (query.error instanceof Unreachable) {
    return (
      <EmptyState icon={CloudOff} title={t("data.offline")} action={retry}>
        {t("data.nothingSaved")}
      </EmptyState>
    );
  }
  if (query.error) {
    return (
      <Notice tone="bad" action={retry}>
        {errorText(query.error)}
      </Notice>
    );
  }
  if (!query.data) return <Loading />;
  const { body, savedAt } = query.data;
  return (
    <>
      {savedAt !== undefined && (
        <Notice tone="warn" icon={CloudOff}>
          {t("data.savedAnswer", { time: format.time(savedAt) })}
        </Notice>
      )}
      {children(body)}
    </>
  );
}

/** Says beforehand that an action needs the server. */
export function NeedsServer(): ReactNode {
  const t = useTranslations("data");
  return (
    <Notice tone="warn" icon={CloudOff}>
      {t("needsServer")}
    </Notice>
  );
}
