import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { LogEntry } from "@/lib/features/logs/schemas";
import { Badge } from "../ui/badge";
import { toneIcon } from "../ui/tone";

export const outcomeTone = {
  applied: "good",
  refused: "warn",
  "in-review": "info",
  failed: "bad",
} as const;

export function OutcomeBadge({ status }: Pick<LogEntry, "status">): ReactNode {
  const t = useTranslations("logs.status");
  const tone = outcomeTone[status];
  return (
    <Badge tone={tone} icon={toneIcon[tone]}>
      {t(status)}
    </Badge>
  );
}
