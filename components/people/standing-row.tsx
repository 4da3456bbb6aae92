import { CircleCheck, CircleDashed } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Standing } from "@/lib/features/identity/schemas";
import { useFormat } from "../ui/format";

/** One thing about an account: how it stands, and what can be done about it. */
export function StandingRow({
  title,
  isDone,
  actions,
  children,
}: {
  title: string;
  isDone: boolean;
  actions?: ReactNode;
  children: ReactNode;
}): ReactNode {
  const Icon = isDone ? CircleCheck : CircleDashed;
  return (
    <div role="group" aria-label={title} className="flex flex-wrap items-center gap-3 py-3">
      <Icon className={isDone ? "size-6 text-good" : "size-6 text-muted"} />
      <div className="min-w-0 flex-1 basis-48">
        <p className="font-medium">{title}</p>
        <p className="text-sm wrap-anywhere text-muted">{children}</p>
      </div>
      {actions && <div className="flex flex-wrap gap-2">{actions}</div>}
    </div>
  );
}

export function VerifiedRow({
  verified,
  actions,
}: {
  verified: Standing["verified"];
  actions?: ReactNode;
}): ReactNode {
  const t = useTranslations("standing");
  const format = useFormat();
  return (
    <StandingRow title={t("identity")} isDone={verified !== null} actions={actions}>
      {verified
        ? t("verified", {
            by: verified.by,
            time: format.time(verified.at),
            method: verified.method ?? t("bySetupLink"),
          })
        : t("unverified")}
    </StandingRow>
  );
}
