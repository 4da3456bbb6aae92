import { Check, Play } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { Button } from "../ui/button";
import { Card, Section } from "../ui/page";
import { TimeSpan } from "./line-marks";
import type { RunContext } from "./run-context";

/** A sole step runs with the run, so it needs no controls. */
export function RunSteps({
  context: { run, operation },
  onMove,
}: {
  context: RunContext;
  onMove(step: string, state: "begun" | "ended"): void;
}): ReactNode {
  const t = useTranslations("station.steps");
  if (operation.steps.length < 2) return null;
  return (
    <Section title={t("title")}>
      <Card className="divide-y">
        {operation.steps.map(({ name }) => {
          const times = run.steps.find((step) => step.name === name);
          return (
            <div
              key={name}
              role="group"
              aria-label={name}
              className="flex min-h-16 items-center gap-3 px-3 py-2"
            >
              <p className="min-w-0 flex-1 leading-tight">
                <span className="block text-lg font-semibold wrap-anywhere">{name}</span>
                <span className="text-sm text-muted">
                  {times ? <TimeSpan {...times} /> : t("waiting")}
                </span>
              </p>
              {!times?.endedAt && (
                <Button
                  icon={times ? Check : Play}
                  onClick={() => onMove(name, times ? "ended" : "begun")}
                >
                  {t(times ? "end" : "begin", { step: name })}
                </Button>
              )}
            </div>
          );
        })}
      </Card>
    </Section>
  );
}
