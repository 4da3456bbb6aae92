import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { isRestricted } from "@/lib/features/genealogy/schemas";
import { href, TextLink } from "../ui/link";

/** Opens the lot's page, unless it is restricted. */
export function LotLink({ name }: { name: string }): ReactNode {
  const t = useTranslations("trace");
  if (isRestricted(name)) return <span className="text-muted">{t("restricted")}</span>;
  return (
    <TextLink
      href={href("/lots", { lot: name })}
      className="-my-1.5 inline-flex min-h-12 min-w-24 items-center wrap-anywhere"
    >
      {name}
    </TextLink>
  );
}
