"use client";

import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { rowsPerPage } from "../../data/pager";
import { Page } from "../../ui/page";
import { CommandList } from "../command-list";

/** The whole plant's. One lot's history is on its own page. */
export function HistoryScreen(): ReactNode {
  const t = useTranslations("handling.history");
  return (
    <Page title={t("title")} subtitle={t("hint")} back="/lots">
      <CommandList perPage={rowsPerPage} />
    </Page>
  );
}
