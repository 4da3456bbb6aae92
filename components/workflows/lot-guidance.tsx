import { MessageSquareText } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Operation } from "@/lib/features/operations/replica";
import { useView } from "../data/tablet";
import { SelectField } from "../ui/field";
import { Notice } from "../ui/notice";
import { Card } from "../ui/page";
import { plainChoices } from "../data/use-choices";
import { guidanceFor, waitingOrders } from "./station-work";
import { TimerBadges } from "./timer-badge";

export interface Routing {
  order?: string;
  nextStep?: string;
}

/** What the operator should know about a run's lots, and the choice of its order and path. */
export function LotGuidance({
  lotIds,
  operation,
  stationPath,
  beganAt,
  routing: { order, nextStep },
  onChange,
}: {
  lotIds: string[];
  operation: Operation;
  stationPath: string;
  beganAt: string;
  routing: Routing;
  onChange(routing: Routing): void;
}): ReactNode {
  const t = useTranslations("workflows.station");
  const pathName = useTranslations("workflows.workflow.paths");
  const found = useView(
    async (view) => ({
      ...(await guidanceFor(view, lotIds, operation, order)),
      orders: await waitingOrders(view, stationPath, [operation]),
    }),
    [lotIds.join(), operation.code, operation.version, order, stationPath],
  );
  // A path that was chosen for lots since removed must not be sent unseen.
  const isStale = found && nextStep && !found.step?.paths.some(({ to }) => to === nextStep);
  useEffect(() => {
    if (isStale) onChange({ nextStep: undefined });
  }, [isStale, onChange]);
  if (!found) return null;

  const { progress, step, messages } = found;
  const offered = progress.length > 0 ? [] : found.orders.map(({ code }) => code);
  const orders = [...new Set([...offered, ...(order ? [order] : [])])];
  const paths =
    step?.paths.map(({ to, kind }) => ({ value: to, label: pathName(kind, { step: to }) })) ?? [];

  return (
    <>
      {messages.map(({ code, text, hold }) => (
        <Notice key={code} tone={hold ? "warn" : "info"} icon={MessageSquareText}>
          <p className="whitespace-pre-line">{text}</p>
          {hold && <p>{t("willHold")}</p>}
        </Notice>
      ))}
      {progress.map(({ lotId, name, step: at, operation: due, timers, order: own }) => {
        if (due !== operation.code)
          return (
            <Notice key={lotId} tone="bad">
              {t("outOfOrder", { name, step: at })}
            </Notice>
          );
        const isEarly = timers.some(
          ({ stop, earliest }) =>
            stop === at && earliest && Date.parse(earliest) > Date.parse(beganAt),
        );
        return (
          <Card key={lotId} className="flex flex-wrap items-center gap-2 px-4 py-3">
            <p className="flex-1 basis-48 font-medium">
              {[t("atStep", { name, step: at }), own && t("order", { order: own })]
                .filter(Boolean)
                .join(" · ")}
            </p>
            <TimerBadges timers={timers} />
            {isEarly && (
              <Notice tone="bad" className="w-full">
                {t("tooEarly", { name })}
              </Notice>
            )}
          </Card>
        );
      })}
      {orders.length + paths.length > 0 && (
        <div className="grid gap-4 sm:grid-cols-2">
          {orders.length > 0 && (
            <SelectField
              label={t("forOrder")}
              none={t("noOrder")}
              choices={plainChoices(orders)}
              value={order ?? ""}
              onChange={(code) => onChange({ order: code || undefined })}
            />
          )}
          {paths.length > 0 && (
            <SelectField
              label={t("nextStep")}
              none={step?.next ?? t("finish")}
              choices={paths}
              value={nextStep ?? ""}
              onChange={(to) => onChange({ nextStep: to || undefined })}
            />
          )}
        </div>
      )}
    </>
  );
}
