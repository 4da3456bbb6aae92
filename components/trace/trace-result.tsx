import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { TraceView } from "@/lib/features/genealogy/graph/schemas";
import type { Ambiguity } from "@/lib/features/genealogy/schemas";
import { ApiError, Unreachable } from "../data/api";
import { QueryView } from "../data/query-view";
import { useApi } from "../data/use-api";
import { Button } from "../ui/button";
import { traceQueryString, type TraceAddress } from "./address";
import { NoMatch, WhichLot } from "./mismatches";
import { TabletTrace } from "./tablet-trace";
import { TraceAnswer } from "./trace-answer";

export function TraceResult({ address }: { address: TraceAddress }): ReactNode {
  const t = useTranslations("trace.partial");
  const [prefersTablet, setPrefersTablet] = useState(false);
  const query = useApi<TraceView>(`/api/trace/view?${traceQueryString(address)}`, {
    live: false,
    keepPrevious: true,
  });
  const refusal = query.error instanceof ApiError ? query.error.body : undefined;
  const isSaved = query.data?.savedAt !== undefined;

  if (refusal?.code === "trace.ambiguous") {
    return <WhichLot request={address} ambiguity={refusal.details as Ambiguity} />;
  }
  if (refusal?.code === "trace.no-match") return <NoMatch request={address} refusal={refusal} />;
  // A tablet knows nothing of earlier moments, or of what was reversed.
  const isPlain = !address.asOf && !address.reversed;
  if (isPlain && (query.error instanceof Unreachable || (isSaved && prefersTablet))) {
    return <TabletTrace address={address} onRetry={() => void query.refetch()} />;
  }
  return (
    <QueryView query={query}>
      {(view) => (
        <>
          {isSaved && isPlain && (
            <Button className="self-start" onClick={() => setPrefersTablet(true)}>
              {t("instead")}
            </Button>
          )}
          <TraceAnswer
            {...{ address, view }}
            from={isSaved ? "saved" : "server"}
            isOpening={query.isPlaceholderData}
          />
        </>
      )}
    </QueryView>
  );
}
