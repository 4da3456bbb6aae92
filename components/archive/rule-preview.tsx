import { Eye } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Condition, Preview } from "@/lib/features/archive/schemas";
import { api } from "../data/api";
import { useAction } from "../data/use-action";
import { Button } from "../ui/button";
import { Notice } from "../ui/notice";

const reasons = ["open", "held", "recent", "other"] as const;

export function RulePreview({ condition }: { condition: Condition }): ReactNode {
  const t = useTranslations("archive.preview");
  const [counts, setCounts] = useState<Preview>();
  const action = useAction(async () =>
    setCounts(await api<Preview>("/api/archive/preview", { body: condition })),
  );
  if (counts) {
    const kept = reasons.filter((reason) => counts[reason] > 0);
    return (
      <Notice tone="info" icon={Eye}>
        {t(condition.kind === "lots" ? "lots" : "entries", { count: counts.ready })}
        <ul className="font-normal">
          {kept.map((reason) => (
            <li key={reason}>{t(reason, { count: counts[reason] })}</li>
          ))}
        </ul>
      </Notice>
    );
  }
  return (
    <>
      <Button
        icon={Eye}
        className="self-start"
        busy={action.busy}
        onClick={() => void action.run()}
      >
        {t("show")}
      </Button>
      {action.error && <Notice tone="bad">{action.error}</Notice>}
    </>
  );
}
