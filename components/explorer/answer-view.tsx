import clsx from "clsx";
import { Braces } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { GraphqlAnswer } from "@/lib/exchange/graphql/schemas";
import { Notice } from "../ui/notice";
import { cardClass, EmptyState, Loading } from "../ui/page";
import { SaveButton } from "./save-button";

export interface Timed {
  answer: GraphqlAnswer;
  elapsedMs: number;
}

/** A browser takes seconds to lay out much more. */
const shownCharacters = 200_000;

export function AnswerView({
  last,
  busy,
  error,
}: {
  last: Timed | undefined;
  busy: boolean;
  error: string | undefined;
}): ReactNode {
  const t = useTranslations("explorer");
  const text = useMemo(() => JSON.stringify(last?.answer ?? {}, null, 2), [last]);
  if (busy) return <Loading />;
  if (error) return <Notice tone="bad">{error}</Notice>;
  if (!last) {
    return (
      <EmptyState icon={Braces} title={t("nothingYet")}>
        {t("nothingYetHint")}
      </EmptyState>
    );
  }
  const { data, errors = [] } = last.answer;
  return (
    <>
      {errors.map(({ message, locations: [place] = [] }, at) => (
        <Notice key={at} tone="bad">
          {place ? t("errorAt", { ...place, message }) : message}
        </Notice>
      ))}
      {text.length > shownCharacters && <Notice tone="warn">{t("partShown")}</Notice>}
      {data != null && (
        <>
          <pre
            role="region"
            aria-label={t("panes.answer")}
            tabIndex={0}
            className={clsx(cardClass, "max-h-[55dvh] overflow-auto p-3 font-mono text-sm")}
          >
            {text.slice(0, shownCharacters)}
          </pre>
          <div className="flex flex-wrap items-center justify-between gap-2">
            <p role="status" className="text-sm text-muted">
              {t("answeredIn", { ms: last.elapsedMs })}
            </p>
            <SaveButton file="answer.json" text={text}>
              {t("saveAnswer")}
            </SaveButton>
          </div>
        </>
      )}
    </>
  );
}
