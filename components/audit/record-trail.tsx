import { ChevronRight } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Scope } from "@/lib/features/audit/schemas";
import { useMay } from "../data/session";
import { LinkButton } from "../ui/button";
import { href } from "../ui/link";
import { Trail } from "./trail";

/**
 * A record's audit trail, which is read once it is unfolded. `kind` is `lot`, `run`, `equipment`,
 * `person` or any that `auditChange` is given; `record` is its name, code or id.
 */
export function RecordTrail({ kind, record }: { kind: string; record: string }): ReactNode {
  const t = useTranslations("audit");
  const [isOpen, setOpen] = useState(false);
  if (!useMay("audit.read")) return null;
  const hasOwnFilter = ["lot", "run", "equipment"].includes(kind);
  const scope: Scope = hasOwnFilter ? { [kind]: record } : { record: `${kind}:${record}` };
  return (
    <details className="group/trail" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary className="flex min-h-12 items-center gap-2 font-medium">
        <ChevronRight className="size-5 group-open/trail:rotate-90" />
        {t("title")}
      </summary>
      {isOpen && (
        <div className="flex flex-col gap-3">
          <Trail scope={scope} />
          <LinkButton href={href("/audit", scope)} className="self-start">
            {t("openAll")}
          </LinkButton>
        </div>
      )}
    </details>
  );
}
