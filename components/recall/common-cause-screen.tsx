"use client";

import { GitCompareArrows } from "lucide-react";
import { useRouter, useSearchParams } from "next/navigation";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { CommonCause, Suspect } from "@/lib/features/recall/schemas";
import { QueryView } from "../data/query-view";
import { useApi } from "../data/use-api";
import { LotLink } from "../trace/lot-link";
import { ListTable } from "../transfer/lists/list-export";
import { Badge } from "../ui/badge";
import { Button } from "../ui/button";
import { Form, TextAreaField } from "../ui/field";
import { TextLink } from "../ui/link";
import { EmptyState, Page } from "../ui/page";
import type { Column } from "../ui/table";
import { queryString, recallHref } from "./address";

/** A name may hold a comma or a space, but not a tab or a line break. */
function namesIn(text: string): string[] {
  return text
    .split(/[\n\t]/)
    .map((name) => name.trim())
    .filter(Boolean);
}

export function CommonCauseScreen(): ReactNode {
  const t = useTranslations("recall.cause");
  const params = useSearchParams();
  const asked = { bad: params.getAll("bad"), good: params.getAll("good") };
  const query = queryString(asked);
  const answer = useApi<CommonCause>(asked.bad.length > 0 ? `/api/common-cause?${query}` : null, {
    live: false,
  });
  return (
    <Page title={t("title")} subtitle={t("subtitle")} back="/recall">
      <SampleForm key={query} {...asked} />
      {asked.bad.length > 0 && (
        <QueryView query={answer}>{(body) => <Suspects {...body} />}</QueryView>
      )}
    </Page>
  );
}

function SampleForm(asked: { bad: string[]; good: string[] }): ReactNode {
  const t = useTranslations("recall.cause");
  const router = useRouter();
  const [bad, setBad] = useState(asked.bad.join("\n"));
  const [good, setGood] = useState(asked.good.join("\n"));
  return (
    <Form
      onSubmit={() =>
        router.push(
          `/recall/common-cause?${queryString({ bad: namesIn(bad), good: namesIn(good) })}`,
        )
      }
    >
      <div className="grid gap-4 sm:grid-cols-2">
        <TextAreaField
          label={t("bad")}
          hint={t("badHint")}
          required
          value={bad}
          onChange={setBad}
        />
        <TextAreaField label={t("good")} hint={t("goodHint")} value={good} onChange={setGood} />
      </div>
      <Button type="submit" variant="primary" className="self-start">
        {t("compare")}
      </Button>
    </Form>
  );
}

function Suspects({ bad, good, total, suspects }: CommonCause): ReactNode {
  const t = useTranslations("recall.cause");
  if (suspects.length === 0) {
    return (
      <EmptyState icon={GitCompareArrows} title={t("none")}>
        {t("noneHint")}
      </EmptyState>
    );
  }
  const columns: Column<Suspect>[] = [
    {
      header: t("suspect"),
      cell: ({ kind, name }) =>
        kind === "lot" ? <LotLink name={name} /> : name.replaceAll("/", " / "),
    },
    {
      header: t("what"),
      cell: ({ kind, material, supplier }) =>
        kind === "lot" ? [material, supplier].filter(Boolean).join(" · ") : t("equipment"),
    },
    { header: t("inBad"), numeric: true, cell: (row) => t("of", { count: row.bad, total: bad }) },
    {
      header: t("inGood"),
      numeric: true,
      cell: (row) => (good > 0 ? t("of", { count: row.good, total: good }) : "–"),
    },
    {
      header: t("fit"),
      cell: (row) => row.bad === bad && row.good === 0 && <Badge tone="bad">{t("fits")}</Badge>,
    },
    {
      header: t("next"),
      cell: ({ kind, name }) =>
        kind === "lot" && (
          <TextLink
            href={recallHref({ lot: name, by: "name" })}
            className="-my-1.5 inline-flex min-h-12 items-center"
          >
            {t("recall")}
          </TextLink>
        ),
    },
  ];
  return (
    <>
      <ListTable
        label={t("ranking")}
        columns={columns}
        rows={suspects}
        rowKey={({ kind, name }) => `${kind} ${name}`}
      />
      {total > suspects.length && (
        <p className="text-muted">{t("first", { shown: suspects.length, total })}</p>
      )}
    </>
  );
}
