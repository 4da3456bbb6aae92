import { CircleCheck, CircleDashed } from "lucide-react";
import type { ReactNode } from "react";
import { useFormatter, useTranslations } from "use-intl";
import type { Signature, SignatureRequest } from "@/lib/features/signatures/schemas";
import { useRoleName } from "../identity/role-name";
import { cardClass } from "../ui/page";

/** The collected signatures and the missing ones. */
export function SignatureList({ request }: { request: SignatureRequest }): ReactNode {
  const t = useTranslations();
  const roleName = useRoleName();
  return (
    <ul className={`${cardClass} divide-y`}>
      {request.slots.map(({ slot, role, meaning, signature }) => (
        <li key={slot} className="flex gap-3 p-4 wrap-anywhere">
          {signature ? (
            <>
              <CircleCheck className="mt-0.5 size-5 shrink-0 text-good" />
              <SignatureText signature={signature} />
            </>
          ) : (
            <>
              <CircleDashed className="mt-0.5 size-5 shrink-0 text-muted" />
              <div>
                <p className="font-semibold">{meaning}</p>
                <p className="text-muted">
                  {t(`signing.missing.${request.state === "lapsed" ? "lapsed" : "pending"}`, {
                    role: roleName(role),
                  })}
                </p>
              </div>
            </>
          )}
        </li>
      ))}
    </ul>
  );
}

export function SignatureText({ signature }: { signature: Signature }): ReactNode {
  const t = useTranslations();
  const roleName = useRoleName();
  const { name, login, meaning, comment, timeZone } = signature;
  const time = useFormatter().dateTime(new Date(signature.time), {
    dateStyle: "medium",
    timeStyle: "long",
    timeZone,
  });
  return (
    <div className="min-w-0 wrap-anywhere">
      <p className="font-semibold">{t("signing.signature.who", { meaning, name })}</p>
      <p className="text-muted">
        {t("signing.signature.how", {
          decision: t(`signing.decision.${signature.decision}`),
          role: roleName(signature.role),
          login,
        })}
      </p>
      <p className="text-muted">{t("signing.signature.when", { time, timeZone })}</p>
      {comment && <p className="mt-1 whitespace-pre-line">{comment}</p>}
    </div>
  );
}
