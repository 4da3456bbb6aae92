import { ArrowDown } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { PathStep } from "@/lib/features/recall/schemas";
import { QueryView } from "../data/query-view";
import { useApi } from "../data/use-api";
import { Dialog } from "../ui/dialog";
import { useFormat } from "../ui/format";
import { Card } from "../ui/page";
import { queryString } from "./address";
import { useReportWords } from "./words";

export function PathDialog({
  query,
  lot,
  onClose,
}: {
  query: string;
  lot: string;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("recall.why");
  const words = useReportWords();
  const format = useFormat();
  const route = `/api/recall/path?${query}&${queryString({ affected: lot })}`;
  const answer = useApi<{ steps: PathStep[] }>(route, { live: false });
  const how = (step: PathStep): string =>
    [
      step.name ?? words(`kind.${step.kind}`),
      step.quantity !== null && format.quantity(step.quantity, step.unit),
      step.equipment?.split("/").at(-1),
      step.time && format.time(step.time),
    ]
      .filter(Boolean)
      .join(" · ");

  return (
    <Dialog title={t("title", { lot })} description={t("description")} onClose={onClose}>
      <QueryView query={answer}>
        {({ steps }) => (
          <ol>
            {steps.map((step) => (
              <li key={step.lot} className="wrap-anywhere">
                {step.kind && (
                  <p className="flex items-center gap-2 px-3 py-2 text-sm text-muted">
                    <ArrowDown className="size-4 shrink-0" />
                    {how(step)}
                  </p>
                )}
                <Card className="px-4 py-2">
                  <span className="font-semibold">{step.lot}</span>{" "}
                  <span className="text-muted">{step.material}</span>
                </Card>
              </li>
            ))}
          </ol>
        )}
      </QueryView>
    </Dialog>
  );
}
