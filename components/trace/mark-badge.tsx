import { CircleHelp, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Marks } from "@/lib/features/genealogy/schemas";
import { Badge } from "../ui/badge";

/** Nothing for what simply stands on record. */
export function MarkBadge({ unconfirmed, reversed }: Partial<Marks>): ReactNode {
  const t = useTranslations("trace.mark");
  if (!unconfirmed && !reversed) return null;
  return (
    <Badge tone="warn" icon={unconfirmed ? CircleHelp : Undo2}>
      {t(unconfirmed ? "unconfirmed" : "reversed")}
    </Badge>
  );
}
