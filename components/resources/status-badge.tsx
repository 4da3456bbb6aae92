import { CircleCheck, Lock, OctagonX, Play, Wrench, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { ResourceStatus } from "@/lib/features/resources/schemas";
import { Badge } from "../ui/badge";
import type { Tone } from "../ui/tone";

const looks: Record<ResourceStatus, { tone: Tone; icon: LucideIcon }> = {
  available: { tone: "neutral", icon: CircleCheck },
  reserved: { tone: "info", icon: Lock },
  running: { tone: "good", icon: Play },
  down: { tone: "bad", icon: OctagonX },
  maintenance: { tone: "warn", icon: Wrench },
};

export function StatusBadge({ status }: { status: ResourceStatus }): ReactNode {
  const t = useTranslations("resources.statuses");
  return <Badge {...looks[status]}>{t(status)}</Badge>;
}
