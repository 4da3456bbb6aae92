"use client";

import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { href } from "../../ui/link";
import { Page } from "../../ui/page";
import { CommandList } from "../command-list";
import { rowsPerPage } from "../../data/pager";

export function HistoryScreen(): ReactNode {
  const t = useTranslations("handling.history");
  const lot = useSearchParams().get("lot") ?? undefined;
  return (
    <Page
      title={t("title")}
      subtitle={lot ? t("ofLot", { lot }) : t("hint")}
      back={href("/lots", { lot })}
    >
      <CommandList lot={lot} perPage={rowsPerPage} />
    </Page>
  );
}
