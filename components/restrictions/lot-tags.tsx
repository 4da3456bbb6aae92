import { Lock } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { LotTag } from "@/lib/features/restrictions/schemas";
import { useApi } from "../data/use-api";
import { href } from "../ui/link";
import { Card, Section } from "../ui/page";

/** Most lots have none, and then it shows nothing. */
export function LotTags({ lot }: { lot: string }): ReactNode {
  const t = useTranslations("restrictions");
  const tags = useApi<{ tags: LotTag[] }>(href("/api/lots/tags", { lot })).data?.body.tags ?? [];
  if (tags.length === 0) return null;
  return (
    <Section title={t("onLot")}>
      <Card className="flex flex-col gap-2 p-4">
        {tags.map(({ code, name, from }) => (
          <p key={code} className="flex items-center gap-2 wrap-anywhere">
            <Lock className="size-4 shrink-0" />
            {t("from", { name, from })}
          </p>
        ))}
      </Card>
    </Section>
  );
}
