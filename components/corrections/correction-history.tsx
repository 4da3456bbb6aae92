import { History } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Correction, RunCorrections } from "@/lib/features/corrections/schemas";
import { QueryView } from "../data/query-view";
import { useMay } from "../data/session";
import { useApi, type ApiQuery } from "../data/use-api";
import { LinkButton } from "../ui/button";
import { useFormat } from "../ui/format";
import { href } from "../ui/link";
import { Card, Section } from "../ui/page";

export function useCorrections(run: string | null): ApiQuery<RunCorrections> {
  return useApi<RunCorrections>(run && `/api/runs/${encodeURIComponent(run)}/corrections`);
}

/** For a run's page: its earlier values, and the way to correct it. */
export function RunCorrectionsView({ run }: { run: string }): ReactNode {
  const t = useTranslations("corrections");
  const mayCorrect = useMay("runs.correct");
  return (
    <QueryView query={useCorrections(run)}>
      {({ status, corrections }) => (
        <>
          <CorrectionHistory corrections={corrections} />
          {mayCorrect && status === "ended" && (
            <LinkButton icon={History} href={href("/correct", { run })} className="self-start">
              {t("link")}
            </LinkButton>
          )}
        </>
      )}
    </QueryView>
  );
}

export function CorrectionHistory({ corrections }: { corrections: Correction[] }): ReactNode {
  const t = useTranslations("corrections");
  const format = useFormat();
  if (corrections.length === 0) return null;
  return (
    <Section title={t("history.title")}>
      {corrections.map(({ id, who, when, reason, removedFrom, changes, superseded }) => (
        <Card key={id} className="flex flex-col gap-1 p-4 wrap-anywhere">
          <p className="font-semibold">{reason}</p>
          <p className="text-sm text-muted">
            {t("history.by", { who, when: format.exactTime(when) })}
          </p>
          {removedFrom && <p>{t("history.removed", { lot: removedFrom })}</p>}
          <ul className="tabular-nums">
            {changes.map(({ lot, before, after, unit, newName }, index) => (
              <li key={index}>
                {newName && <p>{t("renamed", { name: lot, newName })}</p>}
                {before !== after &&
                  t("history.change", {
                    lot,
                    before: format.quantity(before, unit),
                    after: format.quantity(after, unit),
                  })}
              </li>
            ))}
          </ul>
          {superseded.map(({ name, meaning, time }) => (
            <p key={time + name} className="text-sm text-muted">
              {t("history.superseded", { name, meaning, time: format.exactTime(time) })}
            </p>
          ))}
        </Card>
      ))}
    </Section>
  );
}
