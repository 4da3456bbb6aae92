"use client";

import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { Page } from "../ui/page";
import { Segmented } from "../ui/segmented";
import { LotSearch } from "./lot-search";
import { Rules } from "./rules";
import { Runs } from "./runs";

const views = { search: LotSearch, rules: Rules, runs: Runs };
type View = keyof typeof views;

export function ArchiveScreen(): ReactNode {
  const t = useTranslations("archive");
  const [view, setView] = useState<View>("search");
  const Shown = views[view];
  return (
    <Page title={t("title")} subtitle={t("subtitle")}>
      <Segmented<View>
        label={t("show")}
        value={view}
        choices={(Object.keys(views) as View[]).map((value) => ({
          value,
          label: t(`views.${value}`),
        }))}
        onChange={setView}
      />
      <Shown />
    </Page>
  );
}
