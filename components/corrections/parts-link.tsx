import { Wrench } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Lot } from "@/lib/features/lots/schemas";
import { LinkButton } from "../ui/button";
import { href } from "../ui/link";

export function PartsLink({ lot }: { lot: Lot }): ReactNode {
  const t = useTranslations("corrections.parts");
  if (lot.isContainer) return null;
  return (
    <LinkButton icon={Wrench} href={href("/remove-part", { lot: lot.name })} className="self-start">
      {t("link")}
    </LinkButton>
  );
}
