import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { RunDetails } from "@/lib/features/runs/replica";
import { QueryView } from "../data/query-view";
import { useApi } from "../data/use-api";
import { useFormat } from "../ui/format";
import { Card, Facts, Section } from "../ui/page";

/** Steps, people and tools, and each lot's time where a slot switched. A plain run shows nothing. */
export function RunDetailsView({ runId }: { runId: string }): ReactNode {
  const t = useTranslations("signing.run");
  const format = useFormat();
  const query = useApi<RunDetails>(`/api/runs/${runId}/details`);
  const period = ({ beganAt, endedAt }: { beganAt: string; endedAt: string | null }): string =>
    `${format.time(beganAt)} – ${endedAt ? format.time(endedAt) : ""}`;

  return (
    <QueryView query={query}>
      {({ steps, crew, uses }) => {
        const lots = uses.filter(({ role, within }) => role === "input" || within === null);
        const switched = lots.filter((use) =>
          lots.some((other) => other.slot === use.slot && other.beganAt !== use.beganAt),
        );
        const facts: [string, string][] = [
          ...crew.map(({ slot, name }): [string, string] => [slot, name]),
          ...steps.map((step): [string, string] => [step.name, period(step)]),
          ...switched.map((use): [string, string] => [`${use.slot}: ${use.name}`, period(use)]),
        ];
        return (
          facts.length > 0 && (
            <Section title={t("details")}>
              <Card className="p-4">
                <Facts facts={facts} />
              </Card>
            </Section>
          )
        );
      }}
    </QueryView>
  );
}
