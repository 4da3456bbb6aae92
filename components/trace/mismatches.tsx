import { SearchX } from "lucide-react";
import { useRouter } from "next/navigation";
import { useEffect, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Ambiguity, TraceRequest } from "@/lib/features/genealogy/schemas";
import type { ErrorBody } from "@/lib/kernel/errors";
import { fold } from "@/lib/kernel/names";
import { LinkButton } from "../ui/button";
import { Notice } from "../ui/notice";
import { EmptyState, Loading } from "../ui/page";
import { traceHref } from "./address";
import { typedEntries } from "./list-text";
import { LotChoices } from "./lot-choices";

/** Text that is no lot may be a shipment or an order, or a list with commas. */
function nextReading(request: TraceRequest): TraceRequest | undefined {
  if (request.by === undefined) return request.material ? undefined : { ...request, by: "any" };
  const entries = request.lot.length === 1 ? request.lot.flatMap(typedEntries) : [];
  if (request.by === "any" && entries.length > 1)
    return { ...request, lot: entries, by: undefined };
  return undefined;
}

export function NoMatch({
  request,
  refusal,
}: {
  request: TraceRequest;
  refusal: ErrorBody;
}): ReactNode {
  const t = useTranslations("trace.noMatch");
  const router = useRouter();
  const next = nextReading(request);
  const nextHref = next && traceHref(next);
  useEffect(() => {
    if (nextHref) router.replace(nextHref);
  }, [router, nextHref]);
  if (next) return <Loading />;

  const unknown = new Set((refusal.details as { lots: string[] }).lots.map(fold));
  const others = request.lot.filter((text) => !unknown.has(fold(text.trim())));
  const rest = others.length > 0 && (
    <LinkButton href={traceHref({ ...request, lot: others })}>
      {t("others", { count: others.length })}
    </LinkButton>
  );
  return (
    <EmptyState icon={SearchX} title={t("title")} action={rest}>
      <p role="alert" className="wrap-anywhere">
        {refusal.message}
      </p>
      {t("help")}
    </EmptyState>
  );
}

export function WhichLot({
  request,
  ambiguity: { lot, candidates, total },
}: {
  request: TraceRequest;
  ambiguity: Ambiguity;
}): ReactNode {
  const t = useTranslations("trace.choice");
  const isList = request.lot.length > 1;
  const all = (
    <LinkButton href={traceHref({ ...request, by: "any" })}>
      {isList ? t("everyMatch") : t("all", { total })}
    </LinkButton>
  );
  // A choice takes the place of its entry, and the rest of a list stays.
  const choose = (name: string): string => {
    const chosen = request.lot.map((text) => (fold(text) === fold(lot) ? name : text));
    const isStillAmbiguous = fold(name) === fold(lot);
    const by = !isList ? "name" : isStillAmbiguous ? "any" : undefined;
    return traceHref({ ...request, lot: chosen, by });
  };
  return (
    <>
      <Notice tone="info" action={all}>
        {t("prompt", { lot, total })}{" "}
        {total > candidates.length && t("first", { shown: candidates.length })}
      </Notice>
      <LotChoices lots={candidates} hrefOf={choose} />
    </>
  );
}
