import { CircleMinus } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Health } from "@/lib/features/monitoring/schemas";
import { Badge } from "../ui/badge";
import { toneIcon, type Tone } from "../ui/tone";

export const healthTones: Record<Health, Tone> = {
  off: "neutral",
  ok: "good",
  warning: "warn",
  failing: "bad",
};

export function HealthBadge({ status }: { status: Health }): ReactNode {
  const t = useTranslations("monitoring.health");
  const tone = healthTones[status];
  return (
    <Badge tone={tone} icon={status === "off" ? CircleMinus : toneIcon[tone]}>
      {t(status)}
    </Badge>
  );
}
