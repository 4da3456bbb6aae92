"use client";

import { History } from "lucide-react";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { RunCorrections } from "@/lib/features/corrections/schemas";
import { QueryView } from "../data/query-view";
import { useMay } from "../data/session";
import { LinkButton } from "../ui/button";
import { href } from "../ui/link";
import { Notice } from "../ui/notice";
import { EmptyState, Page } from "../ui/page";
import { CorrectionForm } from "./correction-form";
import { CorrectionHistory, useCorrections } from "./correction-history";

export function CorrectScreen(): ReactNode {
  const t = useTranslations("corrections");
  const run = useSearchParams().get("run") || null;
  const mayCorrect = useMay("runs.correct");
  const query = useCorrections(run);
  const name = query.data?.body.name;

  function form(id: string, { status, lines }: RunCorrections): ReactNode {
    if (status !== "ended") return <Notice tone="info">{t(`cannot.${status}`)}</Notice>;
    if (!mayCorrect) return <Notice tone="info">{t("notAllowed")}</Notice>;
    return <CorrectionForm key={id} run={id} recorded={lines} />;
  }

  return (
    <Page
      title={name ? t("titleOf", { name }) : t("title")}
      subtitle={run && mayCorrect && t("hint")}
      back={run ? href("/run", { id: run }) : "/runs"}
    >
      {run ? (
        <QueryView query={query}>
          {(found) => (
            <>
              {form(run, found)}
              <CorrectionHistory corrections={found.corrections} />
            </>
          )}
        </QueryView>
      ) : (
        <EmptyState
          icon={History}
          title={t("noRun")}
          action={<LinkButton href="/runs">{t("toRuns")}</LinkButton>}
        />
      )}
    </Page>
  );
}
