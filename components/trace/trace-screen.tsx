"use client";

import { useRouter, useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { Page } from "../ui/page";
import { requestIn, traceHref } from "./address";
import { RecentLots } from "./recent-lots";
import { SearchBox } from "./search-box";
import { TraceResult } from "./trace-result";

export function TraceScreen(): ReactNode {
  const t = useTranslations("trace");
  const router = useRouter();
  const request = requestIn(useSearchParams());
  const [first] = request.lot;
  const lot = request.material ? `${first} (${request.material})` : String(first);
  const title =
    first === undefined ? t("title") : t("titleOf", { lot, more: request.lot.length - 1 });
  const search = <SearchBox onSearch={(next) => router.push(traceHref(next))} />;

  return (
    <Page title={title} actions={search} width="wide">
      {first === undefined ? (
        <RecentLots />
      ) : (
        <TraceResult key={traceHref({ ...request, open: [] })} address={request} />
      )}
    </Page>
  );
}
