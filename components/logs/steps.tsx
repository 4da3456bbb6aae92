import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { inWords } from "@/lib/features/logs/in-words";
import type { TracedStep } from "@/lib/features/logs/schemas";
import { Card } from "../ui/page";

export function Steps({ steps }: { steps: readonly TracedStep[] }): ReactNode {
  const t = useTranslations("logs");
  return (
    <Card className="divide-y">
      {steps.map(({ step, rows, ms, sql, parameters }, index) => (
        <details key={index} className="px-3">
          <summary className="min-h-12 cursor-pointer py-3">
            <span className="font-medium">{inWords(step)}</span>
            <span className="float-right text-muted tabular-nums">
              {t("stepFigures", { rows, ms })}
            </span>
          </summary>
          <div className="flex flex-col gap-2 pb-3 text-sm">
            {Object.entries(parameters ?? {}).map(([name, value]) => (
              <p key={name} className="wrap-anywhere">
                <span className="mr-3 font-mono text-muted">{name}</span>
                {[value]
                  .flat()
                  .map((cell) => cell ?? "–")
                  .join(", ")}
              </p>
            ))}
            {sql && (
              <pre className="rounded-lg bg-sunken p-3 whitespace-pre-wrap wrap-anywhere">
                {sql}
              </pre>
            )}
          </div>
        </details>
      ))}
    </Card>
  );
}
