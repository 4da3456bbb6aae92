import { CircleHelp, Pencil } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Quantity } from "@/lib/kernel/quantity";
import { Badge } from "../ui/badge";
import { useFormat } from "../ui/format";

export function EditedBadge(): ReactNode {
  const t = useTranslations("station");
  return (
    <Badge tone="warn" icon={Pencil}>
      {t("edited")}
    </Badge>
  );
}

export function UncheckedBadge(): ReactNode {
  const t = useTranslations("station.unchecked");
  return (
    <Badge tone="warn" icon={CircleHelp}>
      {t("badge")}
    </Badge>
  );
}

export function TimeSpan({
  beganAt,
  endedAt,
}: {
  beganAt: string;
  endedAt: string | null;
}): ReactNode {
  const t = useTranslations("station");
  const format = useFormat();
  const from = format.time(beganAt);
  return endedAt ? t("span", { from, to: format.time(endedAt) }) : t("since", { time: from });
}

/** A lot that its slot has switched away from. */
export function ClosedLine({
  name,
  quantity,
  unit,
  saved,
}: {
  name: string;
  quantity: Quantity | null;
  unit: string;
  saved: { beganAt: string; endedAt: string | null } | undefined;
}): ReactNode {
  const format = useFormat();
  return (
    <p className="flex flex-wrap items-center gap-x-3 px-3 text-muted">
      <span className="font-semibold wrap-anywhere">{name}</span>
      <span className="flex-1 text-sm">
        {saved?.endedAt ? <TimeSpan {...saved} /> : <EditedBadge />}
      </span>
      <span className="font-semibold tabular-nums">{format.quantity(quantity, unit)}</span>
    </p>
  );
}
