import {
  Ban,
  Check,
  CloudUpload,
  Hand,
  Lock,
  Play,
  Trash2,
  Truck,
  type LucideIcon,
} from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { TracedStatus } from "@/lib/features/genealogy/schemas";
import { Badge } from "./badge";
import type { Tone } from "./tone";

export const statusLooks: Record<TracedStatus, { tone: Tone; icon: LucideIcon }> = {
  active: { tone: "info", icon: Play },
  complete: { tone: "good", icon: Check },
  hold: { tone: "bad", icon: Hand },
  scrapped: { tone: "warn", icon: Trash2 },
  shipped: { tone: "info", icon: Truck },
  terminated: { tone: "neutral", icon: Ban },
  restricted: { tone: "neutral", icon: Lock },
};

export function LotStatusBadge({ status }: { status: TracedStatus }): ReactNode {
  const t = useTranslations("ui.status");
  return <Badge {...statusLooks[status]}>{t(status)}</Badge>;
}

/** Marks what this tablet has saved and the server has yet to confirm. */
export function PendingBadge(): ReactNode {
  const t = useTranslations("ui");
  return (
    <Badge tone="warn" icon={CloudUpload}>
      {t("pending")}
    </Badge>
  );
}
