import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { progressAround } from "@/lib/features/workflows/replica";
import { useView } from "../data/tablet";
import { Card, Facts } from "../ui/page";
import { TimerBadges } from "./timer-badge";

/** The step that a lot, or its container, waits at. Nothing shows for a lot on no workflow. */
export function LotProgress({ lotId }: { lotId: string }): ReactNode {
  const t = useTranslations("lotProgress");
  const progress = useView(async (view) => (await progressAround(view, [lotId]))[0], [lotId]);
  if (!progress) return null;
  const { workflow, step, order, timers } = progress;
  return (
    <Card className="flex flex-col gap-2 p-4">
      <Facts
        facts={[
          [t("workflow"), workflow],
          [t("step"), step],
          [t("order"), order],
        ]}
      />
      <TimerBadges timers={timers} />
    </Card>
  );
}
