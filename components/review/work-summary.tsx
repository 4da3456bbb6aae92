import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { EnteredWork, Work, WorkLot } from "@/lib/features/review/schemas";
import { useRequestText } from "../signing/request-text";
import { useFormat } from "../ui/format";
import { Facts } from "../ui/page";

const lotsShown = 20;
const lotsInTitle = 3;

/** Says what a piece of work is in a few words, such as "End of a run: Q". */
export function useWorkTitle(): (work: Work) => string {
  const t = useTranslations("review");
  const { action } = useRequestText();
  return ({ type, lots, operation }) => {
    const key = `work.${type.replaceAll(".", "-")}`;
    const kind = t.has(key) ? t(key) : action(type);
    const outputs = lots.filter(({ role }) => role === "output");
    const names = (outputs.length > 0 ? outputs : lots).flatMap(({ name }) => name ?? []);
    const subject = names.slice(0, lotsInTitle).join(", ") || operation;
    if (!subject) return kind;
    return t("titled", { kind, subject, more: Math.max(names.length - lotsInTitle, 0) });
  };
}

export function Entered({ work }: { work: EnteredWork }): ReactNode {
  const t = useTranslations("review");
  const format = useFormat();
  const who = work.tablet ? t("onTablet", { name: work.author, tablet: work.tablet }) : work.author;
  return (
    <p className="text-sm wrap-anywhere text-muted">
      {t("entered", {
        who,
        time: format.time(work.occurredAt),
        arrived: format.time(work.recordedAt),
      })}
    </p>
  );
}

export function WorkFacts({ work }: { work: Work }): ReactNode {
  const t = useTranslations("review");
  const format = useFormat();
  const isPacking = work.type === "lot.associate";

  function lots(role: WorkLot["role"]): ReactNode {
    const own = work.lots.filter((lot) => lot.role === role);
    if (own.length === 0) return null;
    return (
      <>
        {own.slice(0, lotsShown).map(({ name, slot, quantity, unit }, index) => (
          <p key={index}>
            {name ?? slot ?? t("unknownLot")}
            {quantity && <span className="font-normal"> · {format.quantity(quantity, unit)}</span>}
          </p>
        ))}
        {own.length > lotsShown && <p>{t("more", { count: own.length - lotsShown })}</p>}
      </>
    );
  }

  return (
    <Facts
      facts={[
        [t("lots"), lots("named")],
        [t(isPacking ? "lots" : "inputs"), lots("input")],
        [t(isPacking ? "fields.parent" : "outputs"), lots("output")],
        [t("fields.operation"), work.operation],
        [t("fields.equipment"), work.equipment],
        [t("fields.location"), work.location?.replaceAll("/", " / ")],
        [t("fields.customer"), work.customer],
        [t("fields.reason"), work.note],
      ]}
    />
  );
}

/** One side of a conflict. */
export function Side({ heading, children }: { heading: string; children: ReactNode }): ReactNode {
  return (
    <section aria-label={heading} className="flex min-w-0 flex-col gap-2 rounded-lg border p-3">
      <h3 className="text-sm font-semibold tracking-wide text-muted uppercase">{heading}</h3>
      {children}
    </section>
  );
}

export const sidesClass = "grid gap-3 md:auto-cols-fr md:grid-flow-col";
