import { Ban, CircleCheck, Clock, Play, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { RequestState, RunContent } from "@/lib/features/signatures/schemas";
import { Badge } from "../ui/badge";

const looks = {
  pending: { tone: "warn", icon: Clock },
  approved: { tone: "good", icon: CircleCheck },
  lapsed: { tone: "neutral", icon: Ban },
  open: { tone: "info", icon: Play },
  ended: { tone: "neutral", icon: CircleCheck },
  cancelled: { tone: "neutral", icon: Ban },
  reversed: { tone: "bad", icon: Undo2 },
} as const;

export function StateBadge({ state }: { state: RequestState | RunContent["status"] }): ReactNode {
  const t = useTranslations("signing.state");
  return <Badge {...looks[state]}>{t(state)}</Badge>;
}

/** An ended run is known by its sign-off, if it has one. */
export function RunBadge({
  status,
  signOff,
}: {
  status: RunContent["status"];
  signOff: RequestState | null | undefined;
}): ReactNode {
  return <StateBadge state={status === "ended" ? (signOff ?? status) : status} />;
}
