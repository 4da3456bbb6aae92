import { CircleCheck, CircleDashed, CircleX } from "lucide-react";
import type { ReactNode } from "react";
import { useFormatter, useTranslations } from "use-intl";
import type { Signature, SignatureRequest } from "@/lib/features/signatures/schemas";
import { useRoleName } from "../identity/role-name";
import { Badge } from "../ui/badge";
import { useFormat } from "../ui/format";
import { cardClass } from "../ui/page";
import { useSignerText } from "./signer-text";

const iconClass = "mt-0.5 size-5 shrink-0";

/** The collected signatures and the missing ones, in the order of signing. */
export function SignatureList({
  request,
  heading,
}: {
  request: SignatureRequest;
  heading?: ReactNode;
}): ReactNode {
  const t = useTranslations("signing");
  const format = useFormat();
  const signerText = useSignerText();
  const { state, ending, isSignOff, isReplaced } = request;
  const notes = [
    ending?.by &&
      t("request.withdrawn", {
        name: ending.by,
        time: format.exactTime(ending.time ?? request.openedAt),
        reason: ending.reason ?? "",
      }),
    ending?.isChanged && t("request.changed"),
    state === "superseded" && t("request.superseded"),
    state === "lapsed" && t("request.lapsed"),
    isSignOff &&
      !isReplaced &&
      ["pending", "rejected", "aborted", "expired"].includes(state) &&
      t("request.blocks"),
  ].filter(Boolean);

  return (
    <div className={`${cardClass} divide-y wrap-anywhere`}>
      {heading}
      <ul className="divide-y">
        {request.slots
          .toSorted((a, b) => a.rank - b.rank)
          .map(({ signature, ...slot }) => (
            <li key={slot.slot} className="flex gap-3 px-4 py-3">
              {!signature && <CircleDashed className={`${iconClass} text-muted`} />}
              {signature?.decision === "approved" && (
                <CircleCheck className={`${iconClass} text-good`} />
              )}
              {signature?.decision === "rejected" && (
                <CircleX className={`${iconClass} text-bad`} />
              )}
              {signature ? (
                <SignatureText signature={signature} />
              ) : (
                <div>
                  <p className="font-semibold">{slot.meaning}</p>
                  <p className="text-muted">
                    {t(state === "pending" ? "missing.pending" : "missing.ended", {
                      signer: signerText(slot),
                    })}
                  </p>
                </div>
              )}
            </li>
          ))}
      </ul>
      {notes.length > 0 && <p className="px-4 py-3 text-muted">{notes.join(" ")}</p>}
    </div>
  );
}

function SignatureText({ signature }: { signature: Signature }): ReactNode {
  const t = useTranslations("signing");
  const roleName = useRoleName();
  const { name, login, meaning, comment, timeZone, isOffline, fingerprint } = signature;
  const time = useFormatter().dateTime(new Date(signature.time), {
    dateStyle: "medium",
    timeStyle: "long",
    timeZone,
  });
  return (
    <div className="min-w-0">
      <p className="flex flex-wrap items-center gap-x-2 font-semibold">
        {t("signature.who", { meaning, name })}
        {isOffline && (
          <Badge>{t(fingerprint ? "signature.offline" : "signature.provisional")}</Badge>
        )}
      </p>
      <p className="text-muted">
        {t("signature.how", {
          decision: t(`decision.${signature.decision}`),
          role: roleName(signature.role),
          login,
        })}
      </p>
      <p className="text-muted">{t("signature.when", { time, timeZone })}</p>
      {comment && <p className="mt-1 whitespace-pre-line">{comment}</p>}
    </div>
  );
}
