import { Ban, CircleCheck, CircleX, Clock, CloudUpload, History, Play, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { RunContent } from "@/lib/features/signatures/content";
import type { RequestState, SignatureRequest } from "@/lib/features/signatures/schemas";
import { Badge } from "../ui/badge";

const looks = {
  pending: { tone: "warn", icon: Clock },
  approved: { tone: "good", icon: CircleCheck },
  provisional: { tone: "info", icon: CloudUpload },
  rejected: { tone: "bad", icon: CircleX },
  aborted: { tone: "neutral", icon: Ban },
  expired: { tone: "bad", icon: Clock },
  lapsed: { tone: "neutral", icon: Ban },
  superseded: { tone: "neutral", icon: History },
  open: { tone: "info", icon: Play },
  ended: { tone: "neutral", icon: CircleCheck },
  cancelled: { tone: "neutral", icon: Ban },
  reversed: { tone: "bad", icon: Undo2 },
} as const;

/** A request's state, and how many of its signatures it has. */
export function RequestBadge({ request }: { request: SignatureRequest }): ReactNode {
  const t = useTranslations("signing");
  const signatures = request.slots.flatMap(({ signature }) => signature ?? []);
  const isProvisional = request.state === "approved" && signatures.some((one) => !one.fingerprint);
  const state = isProvisional ? "provisional" : request.state;
  return (
    <Badge {...looks[state]}>
      {t(request.isSignOff && !isProvisional ? `state.${state}` : `request.state.${state}`)}
      {` ${signatures.length}/${request.slots.length}`}
    </Badge>
  );
}

/** An ended run is known by its sign-off, if it has one. */
export function RunBadge({
  status,
  signOff,
}: {
  status: RunContent["status"];
  signOff: RequestState | null | undefined;
}): ReactNode {
  const t = useTranslations("signing.state");
  const state = status === "ended" ? (signOff ?? status) : status;
  return <Badge {...looks[state]}>{t(state)}</Badge>;
}
