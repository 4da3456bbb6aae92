import { SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Ambiguity, Direction, Trace } from "@/lib/features/genealogy/schemas";
import { fold } from "@/lib/kernel/names";
import { ApiError } from "../data/api";
import { QueryView } from "../data/query-view";
import { useApi, type ApiQuery } from "../data/use-api";
import { LinkButton } from "../ui/button";
import { Notice } from "../ui/notice";
import { EmptyState } from "../ui/page";
import { traceHref, traceQueryString, type TraceRequest } from "./address";
import { LotChoices } from "./lot-choices";
import { TraceAnswer } from "./trace-answer";

export function TraceResult({ request }: { request: TraceRequest }): ReactNode {
  const t = useTranslations("trace");
  const query = useTrace(request);
  const refusal = query.error instanceof ApiError ? query.error.body : undefined;

  if (refusal?.code === "trace.ambiguous") {
    return <Choice request={request} ambiguity={refusal.details as Ambiguity} />;
  }
  if (refusal?.code === "trace.no-match") {
    return (
      <EmptyState icon={SearchX} title={t("noMatch.title")}>
        <p role="alert" className="wrap-anywhere">
          {refusal.message}
        </p>
        {t("noMatch.help")}
      </EmptyState>
    );
  }
  return (
    <QueryView query={query}>
      {(trace) => <TraceAnswer key={traceQueryString(request)} request={request} trace={trace} />}
    </QueryView>
  );
}

/** With no direction given it looks backward, or forward from a lot that nothing went into. */
function useTrace(request: TraceRequest): ApiQuery<Trace> {
  const path = (direction: Direction): string =>
    `/api/trace?${traceQueryString({ ...request, direction })}`;
  const first = useApi<Trace>(path(request.direction ?? "backward"), { live: false });
  const isRaw = !request.direction && first.data?.body.links.length === 0;
  const forward = useApi<Trace>(isRaw ? path("forward") : null, { live: false });
  return isRaw ? forward : first;
}

function Choice({
  request,
  ambiguity,
}: {
  request: TraceRequest;
  ambiguity: Ambiguity;
}): ReactNode {
  const t = useTranslations("trace.choice");
  const { lot, candidates, total } = ambiguity;
  const shareNumber = candidates.every(({ number }) => number && fold(number) === fold(lot));
  const all = (
    <LinkButton href={traceHref({ ...request, lot: [lot], by: "number" })}>
      {t("all", { total })}
    </LinkButton>
  );
  return (
    <>
      <Notice tone="info" action={shareNumber && all}>
        {t("prompt", { lot, total })}{" "}
        {total > candidates.length && t("first", { shown: candidates.length })}
      </Notice>
      <LotChoices lots={candidates} direction={request.direction} />
    </>
  );
}
